from mstd.languages.grammar import Unit


def parse(units: list[Unit]) -> list[Unit]:
    return units
