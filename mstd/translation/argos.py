"""Neural translation with the Argos packages that the user has installed.

`argostranslate.translate` is never imported: it logs message text, downloads models, and starts onnxruntime's
telemetry. Argos only finds the packages and tokenises; CTranslate2 runs the models.
"""

import threading
from typing import Any

from mstd.errors import MstdError, require

_LANGUAGES = ("hi", "ar")
_BATCH_TOKENS = 1024
_BEAM_SIZE = 4
_LENGTH_PENALTY = 0.2  # what Argos uses with these models


class ArgosTranslator:
    """Finds the packages at once, so that a missing one is reported early, and loads a model when it is first used."""

    def __init__(self) -> None:
        self._packages = _installed_packages()
        if not self._packages:
            raise MstdError(f"no Argos package for Hindi or Arabic is installed. {_how_to_install(*_LANGUAGES)}")
        self.languages = frozenset(self._packages)
        self._models: dict[str, Any] = {}
        self._lock = threading.Lock()

    def __reduce__(self) -> tuple[type["ArgosTranslator"], tuple[()]]:
        return ArgosTranslator, ()

    def translate(self, sentences: list[str], language: str) -> list[str]:
        if language not in self._packages:
            advice = _how_to_install(language) if language in _LANGUAGES else "Only hi and ar can use Argos."
            raise MstdError(f"no Argos package translates {language} to English. {advice}")
        package, model = self._packages[language], self._model(language)
        # A lone surrogate is a valid str, but not valid for the tokeniser.
        pieces = [package.tokenizer.encode(text.encode(errors="replace").decode()) for text in sentences]
        prefix = [package.target_prefix] if package.target_prefix else []
        results = model.translate_batch(
            pieces,
            target_prefix=[prefix] * len(pieces) if prefix else None,
            replace_unknowns=True,
            max_batch_size=_BATCH_TOKENS,
            batch_type="tokens",
            beam_size=_BEAM_SIZE,
            length_penalty=_LENGTH_PENALTY,
        )
        return [package.tokenizer.decode(result.hypotheses[0][len(prefix) :]).strip() for result in results]

    def _model(self, language: str) -> Any:
        with self._lock:
            if language not in self._models:
                package = self._packages[language]
                ctranslate2 = require("ctranslate2", "argos")
                try:
                    package.tokenizer.encode("a")  # it loads on first use, which threads must not race for
                    self._models[language] = ctranslate2.Translator(str(package.package_path / "model"))
                except (AttributeError, OSError, RuntimeError, ValueError) as error:
                    raise MstdError(
                        f"{package.package_path}: this Argos package is damaged ({error}). {_how_to_install(language)}"
                    ) from error
            return self._models[language]


def _installed_packages() -> dict[str, Any]:
    argos = require("argostranslate.package", "argos")
    try:
        packages = sorted(argos.get_installed_packages(), key=lambda package: package.package_path)
    except (OSError, ValueError) as error:
        raise MstdError(f"the installed Argos packages cannot be read: {error}") from error
    return {p.from_code: p for p in packages if p.from_code in _LANGUAGES and p.to_code == "en"}


def _how_to_install(*languages: str) -> str:
    return "Run: argospm update" + "".join(f" && argospm install translate-{code}_en" for code in languages)
