"""How much of a file we hold at once. Each limit is far above real use."""

# Room for the longest cell, written in JSON's six-character escapes.
MAX_LINE_CHARS = 8_000_000
MAX_CELL_CHARS = 1_000_000
MAX_WORKBOOK_BYTES = 4_000_000_000
MAX_MAIL_BYTES = 100_000_000
MAX_MAIL_LINES = 3_000_000
MAX_MAIL_DEPTH = 30
MAX_MAIL_PARTS = 1_000
MAX_MAIL_HEADER_CHARS = 200_000
