PRAGMA user_version = 1;
BEGIN TRANSACTION;
CREATE TABLE games (
        id INTEGER PRIMARY KEY AUTOINCREMENT,
        revision INTEGER NOT NULL,
        saved_at REAL NOT NULL,
        level TEXT NOT NULL,
        title TEXT NOT NULL,
        questions INTEGER NOT NULL,
        assisted INTEGER NOT NULL,
        stars INTEGER,
        score INTEGER,
        record TEXT NOT NULL);
CREATE TABLE lessons (id TEXT PRIMARY KEY);
CREATE TABLE settings (name TEXT PRIMARY KEY, value TEXT NOT NULL);
INSERT INTO "settings" VALUES('course 1 tick rs/tracing-rs','');
INSERT INTO "settings" VALUES('course 1 miss rs/worst-case-of-rs','a79d9829a4ee');
INSERT INTO "settings" VALUES('course 1 place rs','rs/against-stubborn');
INSERT INTO "settings" VALUES('course 1 test seed','1');
INSERT INTO "settings" VALUES('course 1 test theorem-1/theorem-1','58');
INSERT INTO "settings" VALUES('course 1 test rs/why-linked','b d e h');
INSERT INTO "settings" VALUES('course 1 test score','2 of 18');
DELETE FROM "sqlite_sequence";
COMMIT;
