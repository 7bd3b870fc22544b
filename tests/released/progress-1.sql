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
INSERT INTO "games" VALUES(1,3,1.79775252394900870328e+09,'','Custom game',8,0,3,100,'{
  "format": "rucc-tui-record",
  "version": 1,
  "board": {"game": "rucc", "n": 5, "lies": 1, "rounds": 1, "k": 2},
  "role": "questioner",
  "opponent": "random",
  "seed": 3,
  "names": [],
  "call_it": false,
  "story": {"key": "", "title": "Custom game", "story": "", "hint": "", "closing": "", "lesson": ""},
  "assisted": false,
  "finished": true,
  "draft": [],
  "call": null,
  "moves": [
    {"round": 1, "question": ["A", "B"], "answer": false},
    {"round": 1, "question": ["B", "C"], "answer": true},
    {"round": 1, "question": ["C", "D"], "answer": true},
    {"round": 1, "question": ["D", "E"], "answer": false},
    {"round": 1, "question": ["A", "E"], "answer": false},
    {"round": 1, "question": ["A", "C"], "answer": false},
    {"round": 1, "question": ["B", "D"], "answer": true},
    {"round": 1, "question": ["C", "E"], "answer": false}
  ]
}
');
INSERT INTO "games" VALUES(2,4,1.79775252464494776725e+09,'first-steps/odd-socks','Odd socks',3,0,3,100,'{
  "format": "rucc-tui-record",
  "version": 1,
  "board": {"game": "rucc", "n": 4, "lies": 0, "k": 2},
  "role": "questioner",
  "opponent": "honest",
  "seed": 1,
  "names": [],
  "call_it": false,
  "story": {"key": "first-steps/odd-socks", "title": "Odd socks", "story": "Four socks in the dark, in two colours. Press A and then B to ask whether those two match. Keep asking until you know them all.", "hint": "Compare sock A with each of the others.", "closing": "You never had to ask about every pair: each answer let you work out others.", "lesson": "partitions"},
  "assisted": false,
  "finished": true,
  "draft": [],
  "call": null,
  "moves": [
    {"round": 1, "question": ["A", "B"], "answer": false},
    {"round": 2, "question": ["A", "C"], "answer": true},
    {"round": 3, "question": ["A", "D"], "answer": true}
  ]
}
');
INSERT INTO "games" VALUES(3,2,1.79775252539001798631e+09,'the-safe/heavy-chips','Heavy chips',1,1,NULL,NULL,'{
  "format": "rucc-tui-record",
  "version": 1,
  "board": {"game": "ulam", "n": 16, "lies": 1},
  "role": "questioner",
  "opponent": "weight-keeper",
  "seed": 1,
  "names": [],
  "call_it": false,
  "story": {"key": "the-safe/heavy-chips", "title": "Heavy chips", "story": "A chip in the top row still has its lie to spend, so it weighs more. Use the arrow keys to take chips from each row.", "hint": "Halve every row. When a row is odd, make up for it in the row below.", "closing": "Halve the weight, not the count. Here the weight fits exactly, with nothing to spare.", "lesson": "one-lie"},
  "assisted": true,
  "finished": false,
  "draft": [],
  "call": null,
  "moves": [
    {"round": 1, "question": [[1, 8]], "answer": false}
  ]
}
');
CREATE TABLE lessons (id TEXT PRIMARY KEY);
INSERT INTO "lessons" VALUES('rs');
CREATE TABLE settings (name TEXT PRIMARY KEY, value TEXT NOT NULL);
INSERT INTO "settings" VALUES('theme','light');
DELETE FROM "sqlite_sequence";
INSERT INTO "sqlite_sequence" VALUES('games',3);
COMMIT;
