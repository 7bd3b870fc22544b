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
INSERT INTO "games" VALUES(1,3,1797589815.0,'first-steps/odd-socks','Odd socks',2,0,3,100,'{
  "format": "rucc-tui-record",
  "version": 1,
  "board": {"game": "rucc", "n": 4, "lies": 0, "k": 2},
  "role": "questioner",
  "opponent": "honest",
  "seed": 0,
  "names": [],
  "call_it": false,
  "story": {"key": "first-steps/odd-socks", "title": "Odd socks", "story": "Four socks in the dark, in two colours. Ask which ones match until you know them all.", "hint": "Compare sock A with each of the others.", "closing": "You never had to ask about every pair: each answer let you work out others.", "lesson": "partitions", "tip": "Press A and then B to ask about those two."},
  "assisted": false,
  "finished": true,
  "draft": [],
  "call": null,
  "moves": [
    {"round": 1, "question": ["A", "B"], "answer": true},
    {"round": 2, "question": ["A", "C"], "answer": true}
  ]
}
');
INSERT INTO "games" VALUES(2,4,1797589835.0,'first-steps/pick-a-number','Pick a number',5,0,1,0,'{
  "format": "rucc-tui-record",
  "version": 1,
  "board": {"game": "ulam", "n": 16, "lies": 0},
  "role": "questioner",
  "opponent": "honest",
  "seed": 1,
  "names": [],
  "call_it": false,
  "story": {"key": "first-steps/pick-a-number", "title": "Pick a number", "story": "I am thinking of a number from 1 to 16. Ask <9 to learn whether it is below 9, then narrow it down.", "hint": "Ask about half of the numbers that are left.", "closing": "Halving is the fastest way: whatever the answer, half of the numbers go.", "lesson": "twenty-questions", "tip": "Type it and press Enter."},
  "assisted": false,
  "finished": true,
  "draft": [],
  "call": null,
  "moves": [
    {"round": 1, "question": [[1, 8]], "answer": true},
    {"round": 2, "question": [[1, 8]], "answer": true},
    {"round": 3, "question": [[1, 4]], "answer": false},
    {"round": 4, "question": [[5, 6]], "answer": true},
    {"round": 5, "question": [[5, 5]], "answer": true}
  ]
}
');
INSERT INTO "games" VALUES(3,4,1797589855.0,'first-steps/three-baskets','Three baskets',9,0,1,0,'{
  "format": "rucc-tui-record",
  "version": 1,
  "board": {"game": "rucc", "n": 5, "lies": 0, "k": 3},
  "role": "questioner",
  "opponent": "honest",
  "seed": 2,
  "names": ["Apple", "Banana", "Cherry", "Date", "Elder"],
  "call_it": false,
  "story": {"key": "first-steps/three-baskets", "title": "Three baskets", "story": "Five fruits lie in three baskets.", "hint": "Once a fruit is in neither of two baskets, you know where it is.", "closing": "Knowing the number of groups saves questions: the last basket comes free.", "lesson": "rs", "tip": "Press Tab to see the same answers as a grid, or as the groups that fit best."},
  "assisted": false,
  "finished": true,
  "draft": [],
  "call": null,
  "moves": [
    {"round": 1, "question": ["Apple", "Banana"], "answer": false},
    {"round": 2, "question": ["Apple", "Banana"], "answer": false},
    {"round": 3, "question": ["Apple", "Banana"], "answer": false},
    {"round": 4, "question": ["Apple", "Banana"], "answer": false},
    {"round": 5, "question": ["Apple", "Banana"], "answer": false},
    {"round": 6, "question": ["Apple", "Banana"], "answer": false},
    {"round": 7, "question": ["Apple", "Cherry"], "answer": true},
    {"round": 8, "question": ["Apple", "Date"], "answer": false},
    {"round": 9, "question": ["Apple", "Elder"], "answer": true}
  ]
}
');
INSERT INTO "games" VALUES(4,6,1797589885.0,'first-steps/the-first-fib','The first fib',5,1,3,100,'{
  "format": "rucc-tui-record",
  "version": 1,
  "board": {"game": "ulam", "n": 4, "lies": 1},
  "role": "questioner",
  "opponent": "random",
  "seed": 3,
  "names": [],
  "call_it": false,
  "story": {"key": "first-steps/the-first-fib", "title": "The first fib", "story": "Now I may lie once, so a number is out only when two answers contradict it.", "hint": "Start with halves. Then set the top chip against the chips below it.", "closing": "A number is out only when too many answers contradict it.", "lesson": "one-lie", "tip": "After the first, its chip drops a row. Type <3, or click chips. The meters weigh the doubt that each answer would leave: keep them even."},
  "assisted": true,
  "finished": true,
  "draft": [],
  "call": null,
  "moves": [
    {"round": 1, "question": [[1, 2]], "answer": true},
    {"round": 2, "question": [[2, 3]], "answer": true},
    {"round": 3, "question": [[2, 2]], "answer": false},
    {"round": 4, "question": [[1, 1]], "answer": false},
    {"round": 5, "question": [[2, 2]], "answer": true}
  ]
}
');
INSERT INTO "games" VALUES(5,5,1797589910.0,'first-steps/a-shaky-witness','A shaky witness',6,0,3,50,'{
  "format": "rucc-tui-record",
  "version": 1,
  "board": {"game": "rucc", "n": 4, "lies": 1, "k": 2},
  "role": "questioner",
  "opponent": "random",
  "seed": 4,
  "names": ["Ada", "Basil", "Cleo", "Dirk"],
  "call_it": false,
  "story": {"key": "first-steps/a-shaky-witness", "title": "A shaky witness", "story": "Four people came in two cars, and the witness may lie once.", "hint": "Ask around a loop, such as A B, B C, C D, D A. A lie cannot hide in a loop.", "closing": "Answers that form a loop check one another, and that is cheaper than asking everything twice.", "lesson": "clustering", "tip": "Stuck? Press / for a hint or Backspace to undo, and come back later to win the stars unaided."},
  "assisted": false,
  "finished": true,
  "draft": [],
  "call": null,
  "moves": [
    {"round": 1, "question": ["Ada", "Basil"], "answer": true},
    {"round": 2, "question": ["Ada", "Basil"], "answer": true},
    {"round": 3, "question": ["Ada", "Cleo"], "answer": false},
    {"round": 4, "question": ["Ada", "Dirk"], "answer": true},
    {"round": 5, "question": ["Ada", "Dirk"], "answer": false},
    {"round": 6, "question": ["Ada", "Dirk"], "answer": false}
  ]
}
');
INSERT INTO "games" VALUES(6,8,1797589950.0,'first-steps/your-turn-to-fib','Your turn to fib',7,0,3,100,'{
  "format": "rucc-tui-record",
  "version": 1,
  "board": {"game": "ulam", "n": 8, "lies": 1},
  "role": "responder",
  "opponent": "repeat-and-vote",
  "seed": 5,
  "names": [],
  "call_it": false,
  "story": {"key": "first-steps/your-turn-to-fib", "title": "Your turn to fib", "story": "Swap seats, and last as long as you can. You need not choose a number: some number must just fit in the end.", "hint": "Give the answer that leaves more weight. Save your lie until the truth would end the game.", "closing": "The hardest opponent never picks a secret at all.", "lesson": "one-lie", "tip": "Answer with y or n. The fuller meter shows the answer that leaves more doubt."},
  "assisted": false,
  "finished": true,
  "draft": [],
  "call": null,
  "moves": [
    {"round": 1, "question": [[1, 4]], "answer": false},
    {"round": 2, "question": [[1, 4]], "answer": false},
    {"round": 3, "question": [[1, 6]], "answer": false},
    {"round": 4, "question": [[1, 6]], "answer": false},
    {"round": 5, "question": [[1, 7]], "answer": false},
    {"round": 6, "question": [[1, 7]], "answer": true},
    {"round": 7, "question": [[1, 7]], "answer": false}
  ]
}
');
INSERT INTO "games" VALUES(7,10,1797590000.0,'first-steps/three-tables','Three tables',9,0,3,100,'{
  "format": "rucc-tui-record",
  "version": 1,
  "board": {"game": "rucc", "n": 5, "lies": 1, "k": 3},
  "role": "questioner",
  "opponent": "stubborn",
  "seed": 6,
  "names": ["Ada", "Basil", "Cleo", "Dirk", "Edith"],
  "call_it": false,
  "story": {"key": "first-steps/three-tables", "title": "Three tables", "story": "Five guests dined at three tables, and the waiter may lie once.", "hint": "First find a seating that fits. Then ask again about whoever rests on a single answer.", "closing": "Finding a grouping that fits is only half of the work. The rest is ruling out its rivals.", "lesson": "robust-rs", "tip": ""},
  "assisted": false,
  "finished": true,
  "draft": [],
  "call": null,
  "moves": [
    {"round": 1, "question": ["Ada", "Basil"], "answer": false},
    {"round": 2, "question": ["Ada", "Cleo"], "answer": false},
    {"round": 3, "question": ["Basil", "Cleo"], "answer": false},
    {"round": 4, "question": ["Ada", "Dirk"], "answer": false},
    {"round": 5, "question": ["Basil", "Dirk"], "answer": false},
    {"round": 6, "question": ["Cleo", "Dirk"], "answer": true},
    {"round": 7, "question": ["Ada", "Edith"], "answer": false},
    {"round": 8, "question": ["Basil", "Edith"], "answer": false},
    {"round": 9, "question": ["Cleo", "Edith"], "answer": true}
  ]
}
');
INSERT INTO "games" VALUES(8,17,1797590085.0,'first-steps/three-houses','Three houses',18,0,3,82,'{
  "format": "rucc-tui-record",
  "version": 1,
  "board": {"game": "rucc", "n": 8, "lies": 1, "k": 3},
  "role": "questioner",
  "opponent": "switcher",
  "seed": 7,
  "names": ["Ada", "Basil", "Cleo", "Dirk", "Edith", "Felix", "Greta", "Hugo"],
  "call_it": false,
  "story": {"key": "first-steps/three-houses", "title": "Three houses", "story": "Eight neighbours live in three houses. Your informant seems honest, but will change the story at the last moment.", "hint": "Place everyone once. Then ask about pairs in the same house: one answer firms up two people.", "closing": "First find the groups, then hold everyone in place, then outlast the lie. The lesson adds up these three costs, and that sum is Theorem 1.", "lesson": "theorem-1", "tip": "When the graph gets busy, press Tab for the grid."},
  "assisted": false,
  "finished": true,
  "draft": [],
  "call": null,
  "moves": [
    {"round": 1, "question": ["Ada", "Basil"], "answer": false},
    {"round": 2, "question": ["Ada", "Basil"], "answer": false},
    {"round": 3, "question": ["Basil", "Cleo"], "answer": false},
    {"round": 4, "question": ["Ada", "Cleo"], "answer": false},
    {"round": 5, "question": ["Cleo", "Dirk"], "answer": false},
    {"round": 6, "question": ["Basil", "Dirk"], "answer": false},
    {"round": 7, "question": ["Dirk", "Edith"], "answer": false},
    {"round": 8, "question": ["Cleo", "Edith"], "answer": false},
    {"round": 9, "question": ["Edith", "Felix"], "answer": false},
    {"round": 10, "question": ["Dirk", "Felix"], "answer": false},
    {"round": 11, "question": ["Felix", "Greta"], "answer": false},
    {"round": 12, "question": ["Edith", "Greta"], "answer": false},
    {"round": 13, "question": ["Greta", "Hugo"], "answer": false},
    {"round": 14, "question": ["Felix", "Hugo"], "answer": false},
    {"round": 15, "question": ["Ada", "Greta"], "answer": true},
    {"round": 16, "question": ["Basil", "Felix"], "answer": false},
    {"round": 17, "question": ["Basil", "Hugo"], "answer": false},
    {"round": 18, "question": ["Ada", "Hugo"], "answer": true}
  ]
}
');
INSERT INTO "games" VALUES(9,7,1797590120.0,'the-safe/no-lucky-guesses','No lucky guesses',12,0,1,0,'{
  "format": "rucc-tui-record",
  "version": 1,
  "board": {"game": "ulam", "n": 100, "lies": 0},
  "role": "questioner",
  "opponent": "weight-keeper",
  "seed": 8,
  "names": [],
  "call_it": false,
  "story": {"key": "the-safe/no-lucky-guesses", "title": "No lucky guesses", "story": "This locksmith never lies, but has not chosen the combination yet, and always keeps the larger half.", "hint": "An uneven split only hands over the larger part.", "closing": "Against an opponent with no secret, only the worst case counts.", "lesson": "twenty-questions", "tip": ""},
  "assisted": false,
  "finished": true,
  "draft": [],
  "call": null,
  "moves": [
    {"round": 1, "question": [[1, 50]], "answer": false},
    {"round": 2, "question": [[1, 50]], "answer": false},
    {"round": 3, "question": [[1, 50]], "answer": false},
    {"round": 4, "question": [[1, 50]], "answer": false},
    {"round": 5, "question": [[1, 50]], "answer": false},
    {"round": 6, "question": [[1, 50]], "answer": false},
    {"round": 7, "question": [[51, 75]], "answer": false},
    {"round": 8, "question": [[76, 87]], "answer": false},
    {"round": 9, "question": [[88, 93]], "answer": false},
    {"round": 10, "question": [[94, 96]], "answer": false},
    {"round": 11, "question": [[97, 98]], "answer": false},
    {"round": 12, "question": [[99, 99]], "answer": false}
  ]
}
');
INSERT INTO "games" VALUES(10,8,1797590160.0,'the-safe/heavy-chips','Heavy chips',7,0,3,100,'{
  "format": "rucc-tui-record",
  "version": 1,
  "board": {"game": "ulam", "n": 16, "lies": 1},
  "role": "questioner",
  "opponent": "weight-keeper",
  "seed": 9,
  "names": [],
  "call_it": false,
  "story": {"key": "the-safe/heavy-chips", "title": "Heavy chips", "story": "A number with no lie against it still has one to spend, so its chip weighs more.", "hint": "Halve every row. When a row is odd, make up for it in the row below.", "closing": "Halve the weight, not the count. Here the weight fits exactly, with nothing to spare.", "lesson": "one-lie", "tip": "Use the arrow keys to take chips from each row."},
  "assisted": false,
  "finished": true,
  "draft": [],
  "call": null,
  "moves": [
    {"round": 1, "question": [[1, 8]], "answer": false},
    {"round": 2, "question": [[5, 12]], "answer": false},
    {"round": 3, "question": [[9, 14]], "answer": false},
    {"round": 4, "question": [[4, 15]], "answer": false},
    {"round": 5, "question": [[2, 15]], "answer": true},
    {"round": 6, "question": [[2, 3]], "answer": false},
    {"round": 7, "question": [[15, 15]], "answer": false}
  ]
}
');
INSERT INTO "games" VALUES(11,7,1797590195.0,'the-safe/the-odd-one-out','The odd one out',8,0,2,50,'{
  "format": "rucc-tui-record",
  "version": 1,
  "board": {"game": "ulam", "n": 9, "lies": 1},
  "role": "questioner",
  "opponent": "ruthless",
  "seed": 10,
  "names": [],
  "call_it": false,
  "story": {"key": "the-safe/the-odd-one-out", "title": "The odd one out", "story": "Nine combinations cannot be split evenly, and the locksmith always keeps the heavier side.", "hint": "Give the smaller part of the top row more chips from the row below.", "closing": "A heavy chip cannot be cut in two, so an odd row must be balanced with light chips.", "lesson": "more-lies", "tip": ""},
  "assisted": false,
  "finished": true,
  "draft": [],
  "call": null,
  "moves": [
    {"round": 1, "question": [[1, 5]], "answer": true},
    {"round": 2, "question": [[1, 5]], "answer": true},
    {"round": 3, "question": [[1, 2]], "answer": false},
    {"round": 4, "question": [[1, 3]], "answer": false},
    {"round": 5, "question": [[5, 5]], "answer": false},
    {"round": 6, "question": [[4, 4]], "answer": false},
    {"round": 7, "question": [[3, 3]], "answer": false},
    {"round": 8, "question": [[4, 4]], "answer": false}
  ]
}
');
INSERT INTO "games" VALUES(12,9,1797590240.0,'the-safe/keep-the-weight','Keep the weight',8,0,3,0,'{
  "format": "rucc-tui-record",
  "version": 1,
  "board": {"game": "ulam", "n": 28, "lies": 1},
  "role": "responder",
  "opponent": "halving",
  "seed": 11,
  "names": [],
  "call_it": false,
  "story": {"key": "the-safe/keep-the-weight", "title": "Keep the weight", "story": "You are the locksmith now, and the burglar halves the weight every time.", "hint": "Look at the two meters, and choose the heavier.", "closing": "One answer always keeps at least half of the weight. That is the whole proof of the volume bound.", "lesson": "one-lie", "tip": ""},
  "assisted": false,
  "finished": true,
  "draft": [],
  "call": null,
  "moves": [
    {"round": 1, "question": [[1, 14]], "answer": false},
    {"round": 2, "question": [[1, 7], [15, 21]], "answer": false},
    {"round": 3, "question": [[8, 12], [22, 25]], "answer": true},
    {"round": 4, "question": [[8, 11], [22, 23]], "answer": false},
    {"round": 5, "question": [[12, 12], [22, 24]], "answer": false},
    {"round": 6, "question": [[24, 25]], "answer": false},
    {"round": 7, "question": [[25, 26]], "answer": false},
    {"round": 8, "question": [[27, 27]], "answer": false}
  ]
}
');
INSERT INTO "games" VALUES(13,8,1797590280.0,'the-safe/higher-or-lower','Higher or lower',7,0,3,100,'{
  "format": "rucc-tui-record",
  "version": 1,
  "board": {"game": "ulam", "n": 12, "lies": 1, "questions": "comparison"},
  "role": "questioner",
  "opponent": "ruthless",
  "seed": 12,
  "names": [],
  "call_it": false,
  "story": {"key": "the-safe/higher-or-lower", "title": "Higher or lower", "story": "This dial only tells you higher or lower, so every question is a comparison such as <7.", "hint": "The cut need not go through the middle of the top row. Watch the meters.", "closing": "With comparisons you cannot pick chips freely, so some splits are out of reach.", "lesson": "more-lies", "tip": "A click on a chip cuts there."},
  "assisted": false,
  "finished": true,
  "draft": [],
  "call": null,
  "moves": [
    {"round": 1, "question": [[1, 6]], "answer": false},
    {"round": 2, "question": [[1, 8]], "answer": false},
    {"round": 3, "question": [[1, 10]], "answer": true},
    {"round": 4, "question": [[1, 9]], "answer": false},
    {"round": 5, "question": [[1, 10]], "answer": true},
    {"round": 6, "question": [[1, 9]], "answer": true},
    {"round": 7, "question": [[1, 9]], "answer": false}
  ]
}
');
INSERT INTO "games" VALUES(14,14,1797590350.0,'the-safe/a-thousand-keys','A thousand keys',15,0,2,86,'{
  "format": "rucc-tui-record",
  "version": 1,
  "board": {"game": "ulam", "n": 1000, "lies": 1},
  "role": "questioner",
  "opponent": "random",
  "seed": 13,
  "names": [],
  "call_it": false,
  "story": {"key": "the-safe/a-thousand-keys", "title": "A thousand keys", "story": "Too many numbers to list. Ask take 500 for that many from the top row of chips, and take 250 250 for two rows.", "hint": "Take half of every row, and fix any odd chip in the last row.", "closing": "Guarding against one lie costs only a few questions, however large the number.", "lesson": "more-lies", "tip": ""},
  "assisted": false,
  "finished": true,
  "draft": [],
  "call": null,
  "moves": [
    {"round": 1, "question": [[1, 500]], "answer": true},
    {"round": 2, "question": [[1, 500]], "answer": true},
    {"round": 3, "question": [[1, 250]], "answer": false},
    {"round": 4, "question": [[126, 375]], "answer": true},
    {"round": 5, "question": [[313, 495]], "answer": true},
    {"round": 6, "question": [[345, 471]], "answer": false},
    {"round": 7, "question": [[254, 328]], "answer": true},
    {"round": 8, "question": [[275, 320]], "answer": false},
    {"round": 9, "question": [[260, 324]], "answer": true},
    {"round": 10, "question": [[269, 322]], "answer": false},
    {"round": 11, "question": [[263, 323]], "answer": true},
    {"round": 12, "question": [[321, 324]], "answer": false},
    {"round": 13, "question": [[263, 265]], "answer": false},
    {"round": 14, "question": [[266, 267]], "answer": true},
    {"round": 15, "question": [[266, 266]], "answer": true}
  ]
}
');
INSERT INTO "games" VALUES(15,4,1797590370.0,'','2026-12-18: Finish it (easy)',3,0,3,100,'{
  "format": "rucc-tui-record",
  "version": 1,
  "board": {"game": "ulam", "n": 8, "lies": 1},
  "role": "questioner",
  "opponent": "ruthless",
  "seed": 20261218,
  "names": [],
  "call_it": false,
  "story": {"key": "", "title": "2026-12-18: Finish it (easy)", "story": "", "hint": "", "closing": "", "lesson": "", "tip": ""},
  "assisted": false,
  "finished": true,
  "draft": [],
  "call": null,
  "puzzle": {"goal": "finish", "answers": [{"question": [[4, 7]], "answer": true}, {"question": [[1, 3]], "answer": true}], "question": null},
  "moves": [
    {"round": 1, "question": [[1, 3]], "answer": false},
    {"round": 2, "question": [[4, 5]], "answer": false},
    {"round": 3, "question": [[6, 6]], "answer": false}
  ]
}
');
INSERT INTO "games" VALUES(16,14,1797590440.0,'','Custom game',18,0,2,56,'{
  "format": "rucc-tui-record",
  "version": 1,
  "board": {"game": "rucc", "n": 7, "lies": 1, "k": 3},
  "role": "questioner",
  "opponent": "random",
  "seed": 11,
  "names": [],
  "call_it": false,
  "story": {"key": "", "title": "Custom game", "story": "", "hint": "", "closing": "", "lesson": "", "tip": ""},
  "assisted": false,
  "finished": true,
  "draft": [],
  "call": null,
  "moves": [
    {"round": 1, "question": ["A", "B"], "answer": false},
    {"round": 2, "question": ["A", "B"], "answer": false},
    {"round": 3, "question": ["A", "B"], "answer": false},
    {"round": 4, "question": ["A", "B"], "answer": false},
    {"round": 5, "question": ["A", "B"], "answer": false},
    {"round": 6, "question": ["A", "C"], "answer": false},
    {"round": 7, "question": ["B", "C"], "answer": false},
    {"round": 8, "question": ["A", "D"], "answer": false},
    {"round": 9, "question": ["B", "D"], "answer": true},
    {"round": 10, "question": ["B", "E"], "answer": true},
    {"round": 11, "question": ["A", "F"], "answer": true},
    {"round": 12, "question": ["A", "G"], "answer": false},
    {"round": 13, "question": ["B", "G"], "answer": false},
    {"round": 14, "question": ["C", "G"], "answer": true},
    {"round": 15, "question": ["D", "E"], "answer": true},
    {"round": 16, "question": ["A", "F"], "answer": false},
    {"round": 17, "question": ["A", "F"], "answer": false},
    {"round": 18, "question": ["B", "F"], "answer": true}
  ]
}
');
INSERT INTO "games" VALUES(17,3,1797590455.0,'','Custom game',3,0,NULL,NULL,'{
  "format": "rucc-tui-record",
  "version": 1,
  "board": {"game": "ulam", "n": 1000, "lies": 1},
  "role": "questioner",
  "opponent": "honest",
  "seed": 5,
  "names": [],
  "call_it": false,
  "story": {"key": "", "title": "Custom game", "story": "", "hint": "", "closing": "", "lesson": "", "tip": ""},
  "assisted": false,
  "finished": false,
  "draft": [],
  "call": null,
  "moves": [
    {"round": 1, "question": [[1, 500]], "answer": false},
    {"round": 2, "question": [[251, 750]], "answer": true},
    {"round": 3, "question": [[251, 625]], "answer": false}
  ]
}
');
CREATE TABLE lessons (id TEXT PRIMARY KEY);
INSERT INTO "lessons" VALUES('rs');
CREATE TABLE settings (name TEXT PRIMARY KEY, value TEXT NOT NULL);
INSERT INTO "settings" VALUES('theme','light');
DELETE FROM "sqlite_sequence";
INSERT INTO "sqlite_sequence" VALUES('games',17);
COMMIT;
