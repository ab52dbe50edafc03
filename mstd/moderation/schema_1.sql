-- Format 1. A released step is never edited: the next format is schema_2.sql, which alters what this one makes.
-- Times are seconds since 1970, UTC.

-- The policy and the domains' titles, as JSON, so that `mstd review` goes by the application's.
CREATE TABLE settings (name TEXT PRIMARY KEY, value TEXT NOT NULL);

CREATE TABLE users (id TEXT PRIMARY KEY, details TEXT NOT NULL);

-- One with a message_id outlives a clean message, so that a retry gets the same answer.
CREATE TABLE decisions (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    time REAL NOT NULL,
    sender TEXT NOT NULL,
    recipient TEXT NOT NULL,
    message_id TEXT,
    digest TEXT,
    action TEXT NOT NULL,
    ground TEXT NOT NULL,
    reason TEXT NOT NULL,
    notice TEXT,
    sender_status TEXT NOT NULL,
    domains TEXT NOT NULL,
    queued INTEGER NOT NULL,
    verdict TEXT
);
CREATE UNIQUE INDEX decisions_by_message_id ON decisions (sender, message_id) WHERE message_id IS NOT NULL;
CREATE INDEX decisions_by_pair ON decisions (sender, recipient);
CREATE INDEX decisions_by_time ON decisions (time);
CREATE INDEX strikes ON decisions (sender, time) WHERE action = 'remove';
CREATE INDEX queue ON decisions (id) WHERE queued;

-- `expires` is set while only the conversation window needs the message.
CREATE TABLE messages (
    id INTEGER PRIMARY KEY REFERENCES decisions ON DELETE CASCADE,
    text TEXT NOT NULL,
    detection TEXT NOT NULL,
    expires REAL
);
CREATE INDEX messages_by_expiry ON messages (expires) WHERE expires IS NOT NULL;

-- The messages of a flagged conversation. Each one's words are in its own row, and go when it does.
CREATE TABLE evidence (
    decision INTEGER NOT NULL REFERENCES decisions ON DELETE CASCADE,
    message INTEGER NOT NULL REFERENCES messages ON DELETE CASCADE,
    matches TEXT NOT NULL,
    PRIMARY KEY (decision, message)
);
CREATE INDEX evidence_by_message ON evidence (message);

CREATE TABLE reviews (
    id INTEGER PRIMARY KEY,
    decision INTEGER NOT NULL REFERENCES decisions ON DELETE CASCADE,
    time REAL NOT NULL,
    verdict TEXT NOT NULL,
    reviewer TEXT
);
CREATE INDEX reviews_by_decision ON reviews (decision);
