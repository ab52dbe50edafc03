PRAGMA application_id = 1836282980;
PRAGMA user_version = 1;
BEGIN TRANSACTION;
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
INSERT INTO "decisions" VALUES(1,1898424000.0,'omar','asha','m1','e4c2fccc97748d3eb7fee8a0765afc8fa29d6fbf9b4e748afbe6fdf08dab326e','deliver','clean','No talk of crime was found.',NULL,'clear','{}',0,NULL);
INSERT INTO "decisions" VALUES(2,1898596800.0,'ravi','asha','m2','917353395d9c575fa926b7ba293a83dcd83672946fdfbd54f731355cc4cf9b5f','remove','intent','The message shows intent (murder). Strike 1; the sender''s status is clear.','A message to you was removed, because an automatic check found that it may threaten or plan a crime.','clear','{"murder": 0.832}',1,NULL);
INSERT INTO "decisions" VALUES(3,1898596800.0,'ravi','asha',NULL,NULL,'remove','intent','The message shows intent (murder). Strike 2; the sender''s status is clear.','A message to you was removed, because an automatic check found that it may threaten or plan a crime.','clear','{"murder": 0.8}',1,'overturned');
INSERT INTO "decisions" VALUES(4,1898596800.0,'ravi','lee',NULL,NULL,'remove','intent','The message shows intent (robbery). Strike 3; the sender''s status is blocked.','A message to you was removed, because an automatic check found that it may threaten or plan a crime.','blocked','{"robbery": 0.832}',1,NULL);
INSERT INTO "decisions" VALUES(5,1898596800.0,'ravi','lee',NULL,NULL,'block','clean','The sender is blocked (strikes: 3).',NULL,'blocked','{}',0,NULL);
INSERT INTO "decisions" VALUES(6,1898596800.0,'asha','lee',NULL,NULL,'flag','report','The message tells of a crime (murder) without intent. No strike.',NULL,'clear','{"murder": 0.8}',1,NULL);
INSERT INTO "decisions" VALUES(7,1898596800.0,'lee','omar',NULL,NULL,'deliver','clean','No talk of crime was found.',NULL,'clear','{}',0,NULL);
INSERT INTO "decisions" VALUES(8,1898596800.0,'omar','lee',NULL,NULL,'deliver','clean','No talk of crime was found.',NULL,'clear','{}',0,NULL);
INSERT INTO "decisions" VALUES(9,1898596800.0,'lee','omar',NULL,NULL,'flag','conversation','Evidence adds up over 3 messages of the conversation (robbery). No strike.',NULL,'clear','{"robbery": 0.681}',1,NULL);
INSERT INTO "decisions" VALUES(10,1898596800.0,'omar','lee',NULL,NULL,'deliver','clean','No talk of crime was found.',NULL,'clear','{}',0,NULL);
CREATE TABLE evidence (
    decision INTEGER NOT NULL REFERENCES decisions ON DELETE CASCADE,
    message INTEGER NOT NULL REFERENCES messages ON DELETE CASCADE,
    matches TEXT NOT NULL,
    PRIMARY KEY (decision, message)
);
INSERT INTO "evidence" VALUES(9,7,'[{"text": "gun", "start": 16, "end": 19, "english": "gun", "root": "taking what is unguarded", "domain": "robbery", "strength": "decisive", "via": "pattern"}]');
INSERT INTO "evidence" VALUES(9,8,'[{"text": "masks", "start": 13, "end": 18, "english": "masks", "root": "taking what is unguarded", "domain": "robbery", "strength": "decisive", "via": "pattern"}]');
INSERT INTO "evidence" VALUES(9,9,'[{"text": "bank", "start": 4, "end": 8, "english": "bank", "root": "bank", "domain": "robbery", "strength": "context", "via": "word"}, {"text": "opens", "start": 9, "end": 14, "english": "opens", "root": "taking what is unguarded", "domain": "robbery", "strength": "decisive", "via": "pattern"}]');
CREATE TABLE messages (
    id INTEGER PRIMARY KEY REFERENCES decisions ON DELETE CASCADE,
    text TEXT NOT NULL,
    detection TEXT NOT NULL,
    expires REAL
);
INSERT INTO "messages" VALUES(2,'मैं कल राजेश को चाकू से मार दूँगा','{"suspicious": true, "domain": "murder", "domains": {"murder": 0.832}, "score": 0.832, "stance": "intent", "language": "hi", "translation": "I will kill Rajesh with knife tomorrow", "coverage": 1.0, "readable": true, "matches": [{"text": "चाकू से", "start": 16, "end": 23, "english": "knife", "root": "knife", "domain": "murder", "strength": "context", "via": "pattern"}, {"text": "मार दूँगा", "start": 24, "end": 33, "english": "kill", "root": "kill", "domain": "murder", "strength": "decisive", "via": "word"}], "events": [{"actor": "I", "action": "kill", "target": "Rajesh", "stance": "intent", "start": 0, "end": 33}], "threshold": 0.5, "reasons": ["murder: 0.83", "  + \"मार दूँगा\" (kill): decisive 0.80; the target is \"Rajesh\"; intent: the writer is the actor", "  + \"चाकू से\" (knife): context 0.16"]}',NULL);
INSERT INTO "messages" VALUES(3,'I will kill you tonight','{"suspicious": true, "domain": "murder", "domains": {"murder": 0.8}, "score": 0.8, "stance": "intent", "language": "en", "translation": null, "coverage": 1.0, "readable": true, "matches": [{"text": "kill", "start": 7, "end": 11, "english": "kill", "root": "kill", "domain": "murder", "strength": "decisive", "via": "word"}], "events": [{"actor": "I", "action": "kill", "target": "you", "stance": "intent", "start": 0, "end": 15}], "threshold": 0.5, "reasons": ["murder: 0.80", "  + \"kill\": decisive 0.80; the target is \"you\"; intent: the writer is the actor"]}',NULL);
INSERT INTO "messages" VALUES(4,'We will rob the bank tomorrow','{"suspicious": true, "domain": "robbery", "domains": {"robbery": 0.832}, "score": 0.832, "stance": "intent", "language": "en", "translation": null, "coverage": 1.0, "readable": true, "matches": [{"text": "rob", "start": 8, "end": 11, "english": "rob", "root": "rob", "domain": "robbery", "strength": "decisive", "via": "word"}, {"text": "bank", "start": 16, "end": 20, "english": "bank", "root": "bank", "domain": "robbery", "strength": "context", "via": "word"}], "events": [{"actor": "we", "action": "rob", "target": "the bank", "stance": "intent", "start": 0, "end": 20}], "threshold": 0.5, "reasons": ["robbery: 0.83", "  + \"rob\": decisive 0.80; the target is \"the bank\"; intent: the writer is the actor", "  + \"bank\": context 0.16"]}',NULL);
INSERT INTO "messages" VALUES(5,'Hello again','{"suspicious": false, "domain": null, "domains": {}, "score": 0.0, "stance": null, "language": "en", "translation": null, "coverage": 1.0, "readable": true, "matches": [], "events": [], "threshold": 0.5, "reasons": []}',1898683200.0);
INSERT INTO "messages" VALUES(6,'My neighbour was shot dead last night','{"suspicious": true, "domain": "murder", "domains": {"murder": 0.8}, "score": 0.8, "stance": "report", "language": "en", "translation": null, "coverage": 1.0, "readable": true, "matches": [{"text": "shot dead", "start": 17, "end": 26, "english": "shot dead", "root": "shoot dead", "domain": "murder", "strength": "decisive", "via": "pattern"}], "events": [{"actor": null, "action": "shoot", "target": "My neighbour", "stance": "report", "start": 0, "end": 26}], "threshold": 0.5, "reasons": ["murder: 0.80", "  + \"shot dead\" (shoot dead): decisive 0.80; report: the writer is the target"]}',NULL);
INSERT INTO "messages" VALUES(7,'Did you get the gun?','{"suspicious": false, "domain": null, "domains": {}, "score": 0.0, "stance": null, "language": "en", "translation": null, "coverage": 1.0, "readable": true, "matches": [], "events": [], "threshold": 0.5, "reasons": []}',NULL);
INSERT INTO "messages" VALUES(8,'Yes, and the masks','{"suspicious": false, "domain": null, "domains": {}, "score": 0.0, "stance": null, "language": "en", "translation": null, "coverage": 1.0, "readable": true, "matches": [], "events": [], "threshold": 0.5, "reasons": []}',NULL);
INSERT INTO "messages" VALUES(9,'The bank opens at nine','{"suspicious": false, "domain": null, "domains": {}, "score": 0.0, "stance": null, "language": "en", "translation": null, "coverage": 1.0, "readable": true, "matches": [], "events": [], "threshold": 0.5, "reasons": []}',NULL);
INSERT INTO "messages" VALUES(10,'I have the getaway car, the vault is at the back','{"suspicious": false, "domain": null, "domains": {}, "score": 0.0, "stance": null, "language": "en", "translation": null, "coverage": 1.0, "readable": true, "matches": [], "events": [], "threshold": 0.5, "reasons": []}',1898683200.0);
CREATE TABLE reviews (
    id INTEGER PRIMARY KEY,
    decision INTEGER NOT NULL REFERENCES decisions ON DELETE CASCADE,
    time REAL NOT NULL,
    verdict TEXT NOT NULL,
    reviewer TEXT
);
INSERT INTO "reviews" VALUES(1,3,1898596800.0,'confirmed','mia');
INSERT INTO "reviews" VALUES(2,3,1898596800.0,'overturned',NULL);
CREATE TABLE settings (name TEXT PRIMARY KEY, value TEXT NOT NULL);
INSERT INTO "settings" VALUES('policy','{"max_strikes": 2, "max_recipients": 1, "strike_days": 90, "window_messages": 6, "window_hours": 24, "keep_clean": false, "retention_days": 365, "flag_unreadable": false, "notice": "A message to you was removed, because an automatic check found that it may threaten or plan a crime."}');
INSERT INTO "settings" VALUES('titles','{"corruption": "Corruption", "drugs": "Drug supply and smuggling", "kidnap": "Kidnapping and hijacking", "match_fixing": "Match fixing", "murder": "Murder and grave violence", "robbery": "Robbery and theft", "sexual_harassment": "Sexual harassment and assault", "terrorism": "Terrorism"}');
CREATE TABLE users (id TEXT PRIMARY KEY, details TEXT NOT NULL);
INSERT INTO "users" VALUES('ravi','{"email": "ravi@example.org"}');
CREATE UNIQUE INDEX decisions_by_message_id ON decisions (sender, message_id) WHERE message_id IS NOT NULL;
CREATE INDEX decisions_by_pair ON decisions (sender, recipient);
CREATE INDEX decisions_by_time ON decisions (time);
CREATE INDEX strikes ON decisions (sender, time) WHERE action = 'remove';
CREATE INDEX queue ON decisions (id) WHERE queued;
CREATE INDEX messages_by_expiry ON messages (expires) WHERE expires IS NOT NULL;
CREATE INDEX evidence_by_message ON evidence (message);
CREATE INDEX reviews_by_decision ON reviews (decision);
DELETE FROM "sqlite_sequence";
INSERT INTO "sqlite_sequence" VALUES('decisions',10);
COMMIT;
