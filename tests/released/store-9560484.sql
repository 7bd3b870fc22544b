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
  "story": {"key": "first-steps/odd-socks", "title": "Odd socks", "story": "Four socks in the dark, in two colours. Ask which ones match until you know them all.", "hint": "Compare sock A with each of the others.", "closing": "You never had to ask about every pair: each answer let you work out others.", "lesson": "partitions", "tip": "Press A and then B to ask about those two.", "item_noun": "sock", "group_noun": "colour", "opponent_name": "Grandma", "opponent_line": "I can tell them by feel, and I never fib."},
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
INSERT INTO "games" VALUES(2,3,1797589830.0,'the-parlour/the-fruit-stall','The fruit stall',4,0,1,0,'{
  "format": "rucc-tui-record",
  "version": 1,
  "board": {"game": "rucc", "n": 6, "lies": 0, "k": 3},
  "role": "questioner",
  "opponent": "ruthless",
  "seed": 1,
  "names": ["Apple", "Banana", "Cherry", "Date", "Elder", "Fig"],
  "call_it": false,
  "story": {"key": "the-parlour/the-fruit-stall", "title": "The fruit stall", "story": "Six fruits lie in three baskets, and somebody has made a start. Choose well: some questions settle much more than others.", "hint": "Look for a question that helps whichever way it is answered.", "closing": "A good question is one whose worse answer is still useful.", "lesson": "rs", "tip": "Press one letter and then \u2192 to see what each answer would do.", "item_noun": "fruit", "group_noun": "basket", "opponent_name": "the Grocer", "opponent_line": "Honest answers, but never the one you hoped for."},
  "assisted": false,
  "finished": true,
  "draft": [],
  "call": null,
  "opening": [{"question": ["Banana", "Elder"], "answer": false}, {"question": ["Apple", "Fig"], "answer": false}, {"question": ["Banana", "Cherry"], "answer": false}, {"question": ["Cherry", "Elder"], "answer": false}, {"question": ["Date", "Fig"], "answer": false}, {"question": ["Cherry", "Date"], "answer": false}],
  "moves": [
    {"round": 1, "question": ["Apple", "Date"], "answer": false},
    {"round": 2, "question": ["Banana", "Elder"], "answer": false},
    {"round": 3, "question": ["Apple", "Cherry"], "answer": false},
    {"round": 4, "question": ["Apple", "Banana"], "answer": false}
  ]
}
');
INSERT INTO "games" VALUES(3,4,1797589850.0,'first-steps/pick-a-number','Pick a number',9,0,1,0,'{
  "format": "rucc-tui-record",
  "version": 1,
  "board": {"game": "ulam", "n": 16, "lies": 0},
  "role": "questioner",
  "opponent": "honest",
  "seed": 2,
  "names": [],
  "call_it": false,
  "story": {"key": "first-steps/pick-a-number", "title": "Pick a number", "story": "I am thinking of a number from 1 to 16. Ask <9 to learn whether it is below 9, then narrow it down.", "hint": "Ask about half of the numbers that are left.", "closing": "Halving is the fastest way: whatever the answer, half of the numbers go.", "lesson": "twenty-questions", "tip": "Type it and press Enter.", "opponent_name": "Grandma", "opponent_line": "I have written it down, so I cannot cheat."},
  "assisted": false,
  "finished": true,
  "draft": [],
  "call": null,
  "moves": [
    {"round": 1, "question": [[1, 8]], "answer": true},
    {"round": 2, "question": [[1, 8]], "answer": true},
    {"round": 3, "question": [[1, 8]], "answer": true},
    {"round": 4, "question": [[1, 8]], "answer": true},
    {"round": 5, "question": [[1, 8]], "answer": true},
    {"round": 6, "question": [[1, 8]], "answer": true},
    {"round": 7, "question": [[1, 4]], "answer": true},
    {"round": 8, "question": [[1, 2]], "answer": true},
    {"round": 9, "question": [[1, 1]], "answer": false}
  ]
}
');
INSERT INTO "games" VALUES(4,5,1797589875.0,'the-parlour/caught-red-handed','Caught red-handed',4,1,3,67,'{
  "format": "rucc-tui-record",
  "version": 1,
  "board": {"game": "rucc", "n": 5, "lies": 1, "k": 2},
  "role": "questioner",
  "opponent": "bluffer",
  "seed": 8,
  "names": ["Ada", "Basil", "Cleo", "Dirk", "Edith"],
  "call_it": false,
  "story": {"key": "the-parlour/caught-red-handed", "title": "Caught red-handed", "story": "Five people came in two cars. The Imp will tell one lie, and cannot wait to tell it. Ask something that you think you already know.", "hint": "Ask about two people who are already linked through others.", "closing": "Answers that form a loop check one another, so a lie in a loop shows.", "lesson": "clustering", "tip": "", "item_noun": "person/people", "group_noun": "car", "opponent_name": "the Imp", "opponent_line": "I simply cannot resist."},
  "assisted": true,
  "finished": true,
  "draft": [],
  "call": null,
  "opening": [{"question": ["Basil", "Dirk"], "answer": true}, {"question": ["Cleo", "Dirk"], "answer": false}, {"question": ["Ada", "Cleo"], "answer": false}],
  "moves": [
    {"round": 1, "question": ["Ada", "Basil"], "answer": false},
    {"round": 2, "question": ["Ada", "Dirk"], "answer": true},
    {"round": 3, "question": ["Ada", "Basil"], "answer": true},
    {"round": 4, "question": ["Ada", "Edith"], "answer": false}
  ]
}
');
INSERT INTO "games" VALUES(5,2,1797589885.0,'the-parlour/the-imps-diary','The Imp''s diary',0,0,3,100,'{
  "format": "rucc-tui-record",
  "version": 1,
  "board": {"game": "rucc", "n": 5, "lies": 1, "k": 2},
  "role": "questioner",
  "opponent": "ruthless",
  "seed": 4,
  "names": ["Ada", "Basil", "Cleo", "Dirk", "Edith"],
  "call_it": false,
  "story": {"key": "the-parlour/the-imps-diary", "title": "The Imp''s diary", "story": "No questions this time: they have all been answered, and one answer is false.", "hint": "Find a loop of answers that cannot all be true. The lie is in it.", "closing": "A clash traps the lie, and clears every answer outside it.", "lesson": "clustering", "tip": "Type the people in car 1, then Space, then those in car 2.", "item_noun": "person/people", "group_noun": "car", "opponent_name": "the Imp"},
  "assisted": false,
  "finished": true,
  "draft": [],
  "call": "Ada, Cleo | Basil, Dirk, Edith",
  "puzzle": {"goal": "deduce", "answers": [{"question": ["Ada", "Cleo"], "answer": true}, {"question": ["Basil", "Cleo"], "answer": true}, {"question": ["Basil", "Dirk"], "answer": true}, {"question": ["Basil", "Edith"], "answer": true}, {"question": ["Cleo", "Edith"], "answer": false}, {"question": ["Dirk", "Edith"], "answer": true}], "question": null},
  "moves": [
  ]
}
');
INSERT INTO "games" VALUES(6,4,1797589905.0,'the-parlour/two-pips-each','Two pips each',9,0,1,0,'{
  "format": "rucc-tui-record",
  "version": 1,
  "board": {"game": "rucc", "n": 6, "lies": 1, "k": 2},
  "role": "questioner",
  "opponent": "ruthless",
  "seed": 5,
  "names": ["Ada", "Basil", "Cleo", "Dirk", "Edith", "Felix"],
  "call_it": false,
  "story": {"key": "the-parlour/two-pips-each", "title": "Two pips each", "story": "Everyone has a car, but most rest on a single answer, which could be the lie.", "hint": "One question names two people. Choose two who both lack a pip.", "closing": "One answer can hold two people at once.", "lesson": "theorem-1", "tip": "Two pips \u25cf\u25cf hold a person. You have too few questions to ask everything again.", "item_noun": "person/people", "group_noun": "car", "opponent_name": "the Imp", "opponent_line": "Just one little fib. You will hardly notice."},
  "assisted": false,
  "finished": true,
  "draft": [],
  "call": null,
  "opening": [{"question": ["Ada", "Basil"], "answer": true}, {"question": ["Ada", "Cleo"], "answer": false}, {"question": ["Ada", "Dirk"], "answer": true}, {"question": ["Ada", "Edith"], "answer": true}, {"question": ["Ada", "Felix"], "answer": false}],
  "moves": [
    {"round": 1, "question": ["Basil", "Cleo"], "answer": false},
    {"round": 2, "question": ["Ada", "Basil"], "answer": true},
    {"round": 3, "question": ["Ada", "Basil"], "answer": true},
    {"round": 4, "question": ["Ada", "Basil"], "answer": true},
    {"round": 5, "question": ["Ada", "Basil"], "answer": true},
    {"round": 6, "question": ["Ada", "Basil"], "answer": true},
    {"round": 7, "question": ["Dirk", "Edith"], "answer": false},
    {"round": 8, "question": ["Ada", "Dirk"], "answer": true},
    {"round": 9, "question": ["Ada", "Edith"], "answer": false}
  ]
}
');
INSERT INTO "games" VALUES(7,4,1797589925.0,'the-parlour/top-of-the-pile','Top of the pile',3,0,3,100,'{
  "format": "rucc-tui-record",
  "version": 1,
  "board": {"game": "ulam", "n": 6, "lies": 1},
  "role": "questioner",
  "opponent": "ruthless",
  "seed": 6,
  "names": [],
  "call_it": false,
  "story": {"key": "the-parlour/top-of-the-pile", "title": "Top of the pile", "story": "With a lie about, a number is out only when two answers deny it. After one, its chip drops a row.", "hint": "The top chip can survive one more denial, so it is worth several of the others.", "closing": "A number with a lie to spare is harder to get rid of.", "lesson": "one-lie", "tip": "Type or click some numbers, and read the meters before you press Enter.", "opponent_name": "the Imp", "opponent_line": "Just one little fib. You will hardly notice."},
  "assisted": false,
  "finished": true,
  "draft": [],
  "call": null,
  "opening": [{"question": [[1, 3]], "answer": true}, {"question": [[2, 4]], "answer": false}],
  "moves": [
    {"round": 1, "question": [[1, 2]], "answer": false},
    {"round": 2, "question": [[1, 3]], "answer": false},
    {"round": 3, "question": [[5, 5]], "answer": false}
  ]
}
');
INSERT INTO "games" VALUES(8,5,1797589950.0,'the-parlour/your-turn-to-lie','Your turn to lie',4,0,3,0,'{
  "format": "rucc-tui-record",
  "version": 1,
  "board": {"game": "rucc", "n": 5, "lies": 1, "k": 3},
  "role": "responder",
  "opponent": "coach",
  "seed": 7,
  "names": ["Ada", "Basil", "Cleo", "Dirk", "Edith"],
  "call_it": false,
  "story": {"key": "the-parlour/your-turn-to-lie", "title": "Your turn to lie", "story": "Swap seats: Grandma asks, and you may lie once. You need no secret, so long as some seating still fits.", "hint": "Read what each answer would do. Give the one that leaves more in doubt, and never end the game while you need not.", "closing": "A liar with no secret can always choose the harder answer.", "lesson": "theorem-1", "tip": "Answer with y or n.", "item_noun": "guest", "group_noun": "table", "opponent_name": "Grandma", "opponent_line": "I shall have it out of you, dear."},
  "assisted": false,
  "finished": true,
  "draft": [],
  "call": null,
  "opening": [{"question": ["Ada", "Basil"], "answer": true}, {"question": ["Ada", "Cleo"], "answer": false}, {"question": ["Ada", "Dirk"], "answer": false}, {"question": ["Cleo", "Dirk"], "answer": false}, {"question": ["Ada", "Edith"], "answer": true}],
  "moves": [
    {"round": 1, "question": ["Basil", "Edith"], "answer": false},
    {"round": 2, "question": ["Ada", "Basil"], "answer": true},
    {"round": 3, "question": ["Ada", "Edith"], "answer": false},
    {"round": 4, "question": ["Cleo", "Edith"], "answer": false}
  ]
}
');
INSERT INTO "games" VALUES(9,4,1797589970.0,'the-parlour/say-when','Say when',8,0,1,0,'{
  "format": "rucc-tui-record",
  "version": 1,
  "board": {"game": "rucc", "n": 5, "lies": 1, "k": 2},
  "role": "questioner",
  "opponent": "ruthless",
  "seed": 8,
  "names": ["Ada", "Basil", "Cleo", "Dirk", "Edith"],
  "call_it": true,
  "story": {"key": "the-parlour/say-when", "title": "Say when", "story": "This time the board keeps no books, and you must be sure before you speak.", "hint": "Who is named in only one answer? That answer could be the lie.", "closing": "Finding a story that fits is half of the work. The rest is knowing that no other does.", "lesson": "theorem-1", "tip": "Keep notes: a letter and then a digit. Press ! and Enter to call them.", "item_noun": "person/people", "group_noun": "car", "opponent_name": "the Imp", "opponent_line": "Just one little fib. You will hardly notice."},
  "assisted": false,
  "finished": true,
  "draft": [],
  "call": "Ada, Basil | Cleo, Dirk, Edith",
  "opening": [{"question": ["Ada", "Edith"], "answer": false}, {"question": ["Ada", "Basil"], "answer": true}, {"question": ["Basil", "Dirk"], "answer": false}, {"question": ["Ada", "Cleo"], "answer": true}],
  "moves": [
    {"round": 1, "question": ["Cleo", "Dirk"], "answer": true},
    {"round": 2, "question": ["Ada", "Edith"], "answer": false},
    {"round": 3, "question": ["Ada", "Edith"], "answer": false},
    {"round": 4, "question": ["Ada", "Edith"], "answer": false},
    {"round": 5, "question": ["Ada", "Edith"], "answer": false},
    {"round": 6, "question": ["Ada", "Edith"], "answer": false},
    {"round": 7, "question": ["Ada", "Dirk"], "answer": false},
    {"round": 8, "question": ["Ada", "Cleo"], "answer": false}
  ]
}
');
INSERT INTO "games" VALUES(10,2,1797589980.0,'the-parlour/two-tables-one-fib','Two tables, one fib',0,0,3,100,'{
  "format": "rucc-tui-record",
  "version": 1,
  "board": {"game": "rucc", "n": 7, "lies": 1, "k": 2},
  "role": "questioner",
  "opponent": "ruthless",
  "seed": 9,
  "names": ["Ada", "Basil", "Cleo", "Dirk", "Edith", "Felix", "Greta"],
  "call_it": false,
  "story": {"key": "the-parlour/two-tables-one-fib", "title": "Two tables, one fib", "story": "Seven guests sat at two tables, and one line of the Imp''s account is false.", "hint": "Find two different loops that cannot be true.", "closing": "With one lie, the false answer is the one that every clash has in common.", "lesson": "clustering", "tip": "Press / for the next step of the argument.", "item_noun": "guest", "group_noun": "table", "opponent_name": "the Imp"},
  "assisted": false,
  "finished": true,
  "draft": [],
  "call": "Ada, Cleo, Edith, Greta | Basil, Dirk, Felix",
  "puzzle": {"goal": "deduce", "answers": [{"question": ["Ada", "Basil"], "answer": false}, {"question": ["Ada", "Greta"], "answer": true}, {"question": ["Basil", "Dirk"], "answer": true}, {"question": ["Basil", "Felix"], "answer": false}, {"question": ["Cleo", "Edith"], "answer": true}, {"question": ["Cleo", "Greta"], "answer": true}, {"question": ["Dirk", "Felix"], "answer": true}, {"question": ["Felix", "Greta"], "answer": false}], "question": null},
  "moves": [
  ]
}
');
INSERT INTO "games" VALUES(11,3,1797589995.0,'the-lane/good-neighbours','Good neighbours',4,0,3,100,'{
  "format": "rucc-tui-record",
  "version": 1,
  "board": {"game": "rucc", "n": 7, "lies": 1, "k": 3},
  "role": "questioner",
  "opponent": "ruthless",
  "seed": 10,
  "names": ["Ada", "Basil", "Cleo", "Dirk", "Edith", "Felix", "Greta"],
  "call_it": false,
  "story": {"key": "the-lane/good-neighbours", "title": "Good neighbours", "story": "One house is crowded, and four of its people hang by a thread.", "hint": "A \"same\" inside a house holds both of them against every other house.", "closing": "One \"same\" does the work of a \"different\" for every other house.", "lesson": "theorem-1", "tip": "", "item_noun": "neighbour", "group_noun": "house", "opponent_name": "the Postman", "opponent_line": "I know every door in this street. Mostly."},
  "assisted": false,
  "finished": true,
  "draft": [],
  "call": null,
  "opening": [{"question": ["Ada", "Basil"], "answer": true}, {"question": ["Ada", "Cleo"], "answer": true}, {"question": ["Ada", "Dirk"], "answer": false}, {"question": ["Ada", "Edith"], "answer": false}, {"question": ["Dirk", "Edith"], "answer": false}, {"question": ["Ada", "Felix"], "answer": true}, {"question": ["Ada", "Greta"], "answer": true}, {"question": ["Edith", "Greta"], "answer": false}],
  "moves": [
    {"round": 1, "question": ["Basil", "Cleo"], "answer": false},
    {"round": 2, "question": ["Ada", "Basil"], "answer": true},
    {"round": 3, "question": ["Ada", "Cleo"], "answer": false},
    {"round": 4, "question": ["Cleo", "Dirk"], "answer": false}
  ]
}
');
INSERT INTO "games" VALUES(12,5,1797590020.0,'the-lane/living-alone','Living alone',10,0,1,0,'{
  "format": "rucc-tui-record",
  "version": 1,
  "board": {"game": "rucc", "n": 6, "lies": 1, "k": 4},
  "role": "questioner",
  "opponent": "ruthless",
  "seed": 11,
  "names": ["Ada", "Basil", "Cleo", "Dirk", "Edith", "Felix"],
  "call_it": false,
  "story": {"key": "the-lane/living-alone", "title": "Living alone", "story": "Two neighbours seem to live alone. With four houses to fill, neither can move out unless somebody else moves in.", "hint": "Look through the survivors for one pair that many of them disagree with the best fit about.", "closing": "When the number of houses is known, one move can force another, and one answer can stop both.", "lesson": "theorem-1", "tip": "Press \u2190 \u2192 to see what is still possible.", "item_noun": "neighbour", "group_noun": "house", "opponent_name": "the Postman", "opponent_line": "I know every door in this street. Mostly."},
  "assisted": false,
  "finished": true,
  "draft": [],
  "call": null,
  "opening": [{"question": ["Cleo", "Edith"], "answer": false}, {"question": ["Ada", "Basil"], "answer": true}, {"question": ["Basil", "Edith"], "answer": false}, {"question": ["Edith", "Felix"], "answer": false}, {"question": ["Cleo", "Edith"], "answer": false}, {"question": ["Cleo", "Dirk"], "answer": false}, {"question": ["Ada", "Felix"], "answer": false}, {"question": ["Basil", "Cleo"], "answer": false}, {"question": ["Edith", "Felix"], "answer": false}, {"question": ["Ada", "Felix"], "answer": false}, {"question": ["Basil", "Cleo"], "answer": false}, {"question": ["Dirk", "Edith"], "answer": false}, {"question": ["Dirk", "Edith"], "answer": false}, {"question": ["Ada", "Cleo"], "answer": false}, {"question": ["Dirk", "Felix"], "answer": false}, {"question": ["Basil", "Dirk"], "answer": false}],
  "moves": [
    {"round": 1, "question": ["Cleo", "Felix"], "answer": false},
    {"round": 2, "question": ["Cleo", "Edith"], "answer": false},
    {"round": 3, "question": ["Cleo", "Edith"], "answer": false},
    {"round": 4, "question": ["Cleo", "Edith"], "answer": false},
    {"round": 5, "question": ["Cleo", "Edith"], "answer": false},
    {"round": 6, "question": ["Cleo", "Edith"], "answer": false},
    {"round": 7, "question": ["Ada", "Dirk"], "answer": false},
    {"round": 8, "question": ["Ada", "Edith"], "answer": false},
    {"round": 9, "question": ["Cleo", "Dirk"], "answer": false},
    {"round": 10, "question": ["Cleo", "Felix"], "answer": false}
  ]
}
');
INSERT INTO "games" VALUES(13,11,1797590075.0,'the-lane/beat-the-clerk','Beat the clerk',10,0,3,60,'{
  "format": "rucc-tui-record",
  "version": 1,
  "board": {"game": "rucc", "n": 7, "lies": 1, "k": 2},
  "role": "questioner",
  "opponent": "ruthless",
  "seed": 12,
  "names": ["Ada", "Basil", "Cleo", "Dirk", "Edith", "Felix", "Greta"],
  "call_it": false,
  "story": {"key": "the-lane/beat-the-clerk", "title": "Beat the clerk", "story": "The town clerk repeats each question until two answers agree. That method is called robust RS, and it is now on your ruler. Start from nothing, and do better.", "hint": "One ring through everyone holds each neighbour twice. If a lie shows, cut the ring in half.", "closing": "Robust RS always works, and pays twice for everything. Answers that check one another are cheaper.", "lesson": "robust-rs", "tip": "", "item_noun": "neighbour", "group_noun": "house", "opponent_name": "the Postman", "opponent_line": "I know every door in this street. Mostly."},
  "assisted": false,
  "finished": true,
  "draft": [],
  "call": null,
  "moves": [
    {"round": 1, "question": ["Ada", "Basil"], "answer": false},
    {"round": 2, "question": ["Ada", "Cleo"], "answer": false},
    {"round": 3, "question": ["Ada", "Dirk"], "answer": false},
    {"round": 4, "question": ["Ada", "Edith"], "answer": false},
    {"round": 5, "question": ["Ada", "Felix"], "answer": false},
    {"round": 6, "question": ["Basil", "Greta"], "answer": false},
    {"round": 7, "question": ["Cleo", "Greta"], "answer": false},
    {"round": 8, "question": ["Dirk", "Edith"], "answer": false},
    {"round": 9, "question": ["Ada", "Dirk"], "answer": false},
    {"round": 10, "question": ["Ada", "Edith"], "answer": false}
  ]
}
');
INSERT INTO "games" VALUES(14,2,1797590085.0,'the-lane/the-misdelivered-letter','The misdelivered letter',0,0,3,100,'{
  "format": "rucc-tui-record",
  "version": 1,
  "board": {"game": "rucc", "n": 8, "lies": 1, "k": 3},
  "role": "questioner",
  "opponent": "ruthless",
  "seed": 13,
  "names": ["Ada", "Basil", "Cleo", "Dirk", "Edith", "Felix", "Greta", "Hugo"],
  "call_it": false,
  "story": {"key": "the-lane/the-misdelivered-letter", "title": "The misdelivered letter", "story": "No plain loop will finish this one. Remember that there are only three houses.", "hint": "Two people who are both apart from the same two houses must share the third.", "closing": "Four neighbours who are all apart are a clash too, when there are three houses.", "lesson": "clustering", "tip": "", "item_noun": "neighbour", "group_noun": "house", "opponent_name": "the Postman"},
  "assisted": false,
  "finished": true,
  "draft": [],
  "call": "Ada, Greta | Basil, Edith, Felix | Cleo, Dirk, Hugo",
  "puzzle": {"goal": "deduce", "answers": [{"question": ["Ada", "Basil"], "answer": false}, {"question": ["Ada", "Dirk"], "answer": false}, {"question": ["Ada", "Edith"], "answer": false}, {"question": ["Ada", "Felix"], "answer": false}, {"question": ["Ada", "Greta"], "answer": false}, {"question": ["Ada", "Hugo"], "answer": false}, {"question": ["Basil", "Cleo"], "answer": false}, {"question": ["Basil", "Greta"], "answer": false}, {"question": ["Cleo", "Dirk"], "answer": true}, {"question": ["Cleo", "Hugo"], "answer": true}, {"question": ["Dirk", "Edith"], "answer": false}, {"question": ["Dirk", "Felix"], "answer": false}, {"question": ["Dirk", "Greta"], "answer": false}, {"question": ["Felix", "Greta"], "answer": false}, {"question": ["Greta", "Hugo"], "answer": false}], "question": null},
  "moves": [
  ]
}
');
INSERT INTO "games" VALUES(15,2,1797676210.0,'v2-daily-20261219-easy','2026-12-19: Deduction (easy)',0,0,3,100,'{
  "format": "rucc-tui-record",
  "version": 1,
  "board": {"game": "rucc", "n": 7, "lies": 1, "k": 3},
  "role": "questioner",
  "opponent": "ruthless",
  "seed": 20261219,
  "names": [],
  "call_it": false,
  "story": {"key": "v2-daily-20261219-easy", "title": "2026-12-19: Deduction (easy)", "story": "", "hint": "", "closing": "", "lesson": "", "tip": ""},
  "assisted": false,
  "finished": true,
  "draft": [],
  "call": "A G | B F | C D E",
  "puzzle": {"goal": "deduce", "answers": [{"question": ["A", "C"], "answer": false}, {"question": ["A", "D"], "answer": true}, {"question": ["A", "G"], "answer": true}, {"question": ["B", "F"], "answer": true}, {"question": ["C", "D"], "answer": true}, {"question": ["C", "E"], "answer": true}, {"question": ["D", "E"], "answer": true}], "question": null},
  "moves": [
  ]
}
');
INSERT INTO "games" VALUES(16,2,1797762610.0,'v2-daily-20261220-easy','2026-12-20: Deduction (easy)',0,1,3,100,'{
  "format": "rucc-tui-record",
  "version": 1,
  "board": {"game": "rucc", "n": 5, "lies": 1, "k": 2},
  "role": "questioner",
  "opponent": "ruthless",
  "seed": 20261220,
  "names": [],
  "call_it": false,
  "story": {"key": "v2-daily-20261220-easy", "title": "2026-12-20: Deduction (easy)", "story": "", "hint": "", "closing": "", "lesson": "", "tip": ""},
  "assisted": true,
  "finished": true,
  "draft": [],
  "call": "A C D | B E",
  "puzzle": {"goal": "deduce", "answers": [{"question": ["A", "C"], "answer": true}, {"question": ["A", "D"], "answer": true}, {"question": ["A", "E"], "answer": true}, {"question": ["B", "E"], "answer": true}, {"question": ["C", "D"], "answer": true}, {"question": ["C", "E"], "answer": false}], "question": null},
  "moves": [
  ]
}
');
INSERT INTO "games" VALUES(17,2,1797849010.0,'v2-daily-20261221-easy','2026-12-21: Deduction (easy)',0,0,3,100,'{
  "format": "rucc-tui-record",
  "version": 1,
  "board": {"game": "rucc", "n": 7, "lies": 1, "k": 3},
  "role": "questioner",
  "opponent": "ruthless",
  "seed": 20261221,
  "names": [],
  "call_it": false,
  "story": {"key": "v2-daily-20261221-easy", "title": "2026-12-21: Deduction (easy)", "story": "", "hint": "", "closing": "", "lesson": "", "tip": ""},
  "assisted": false,
  "finished": true,
  "draft": [],
  "call": "A C G | B D | E F",
  "puzzle": {"goal": "deduce", "answers": [{"question": ["A", "C"], "answer": true}, {"question": ["A", "E"], "answer": false}, {"question": ["A", "G"], "answer": true}, {"question": ["B", "D"], "answer": true}, {"question": ["C", "G"], "answer": true}, {"question": ["E", "F"], "answer": true}, {"question": ["E", "G"], "answer": true}], "question": null},
  "moves": [
  ]
}
');
INSERT INTO "games" VALUES(18,14,1797849080.0,'','Custom game',18,0,2,56,'{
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
INSERT INTO "games" VALUES(19,3,1797849095.0,'','Custom game',3,0,NULL,NULL,'{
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
INSERT INTO "lessons" VALUES('twenty-questions');
INSERT INTO "lessons" VALUES('partitions');
CREATE TABLE settings (name TEXT PRIMARY KEY, value TEXT NOT NULL);
INSERT INTO "settings" VALUES('puzzle fa5dc054a20f0d9d85fd903a','shown');
INSERT INTO "settings" VALUES('puzzle 2d5889c434d24527c2099892','shown');
INSERT INTO "settings" VALUES('puzzle 9421da4c6c185cf609d4c995','shown');
INSERT INTO "settings" VALUES('puzzle 2aa1783ab9162e05cca13875','shown');
INSERT INTO "settings" VALUES('puzzle f433feec7971960a802b4127','shown');
INSERT INTO "settings" VALUES('puzzle 8d5394f66d8981eeb015d14f','shown');
INSERT INTO "settings" VALUES('theme','light');
INSERT INTO "settings" VALUES('course 1 tick twenty-questions/halving','');
INSERT INTO "settings" VALUES('course 1 tick twenty-questions/lopsided','');
INSERT INTO "settings" VALUES('course 1 tick twenty-questions/numbers-reached','');
INSERT INTO "settings" VALUES('course 1 tick twenty-questions/counting-strings','');
INSERT INTO "settings" VALUES('course 1 tick twenty-questions/questions-needed','');
INSERT INTO "settings" VALUES('course 1 tick twenty-questions/lucky-win','');
INSERT INTO "settings" VALUES('course 1 place twenty-questions','twenty-questions/lucky-win');
INSERT INTO "settings" VALUES('course 1 tick one-lie/two-numbers','');
INSERT INTO "settings" VALUES('course 1 tick one-lie/dropping','');
INSERT INTO "settings" VALUES('course 1 place one-lie','one-lie/sixteen-in-seven');
INSERT INTO "settings" VALUES('course 1 tick more-lies/uneven-start','');
INSERT INTO "settings" VALUES('course 1 tick more-lies/pelc','');
INSERT INTO "settings" VALUES('course 1 place more-lies','more-lies/comparisons');
INSERT INTO "settings" VALUES('course 1 tick partitions/sorting-birds','');
INSERT INTO "settings" VALUES('course 1 tick partitions/four-birds','');
INSERT INTO "settings" VALUES('course 1 tick partitions/still-fitting','');
INSERT INTO "settings" VALUES('course 1 tick partitions/two-groups','');
INSERT INTO "settings" VALUES('course 1 tick partitions/stirling','');
INSERT INTO "settings" VALUES('course 1 tick partitions/counting-bound','');
INSERT INTO "settings" VALUES('course 1 tick partitions/one-at-a-time','');
INSERT INTO "settings" VALUES('course 1 tick partitions/weak-bound','');
INSERT INTO "settings" VALUES('course 1 place partitions','partitions/weak-bound');
INSERT INTO "settings" VALUES('course 1 tick rs/tracing-rs','');
INSERT INTO "settings" VALUES('course 1 place rs','rs/two-halves');
INSERT INTO "settings" VALUES('course 1 tick clustering/cheapest','');
INSERT INTO "settings" VALUES('course 1 tick clustering/cost','');
INSERT INTO "settings" VALUES('course 1 place clustering','clustering/find-the-lie');
INSERT INTO "settings" VALUES('course 1 tick robust-rs/length-of-a-vote','');
INSERT INTO "settings" VALUES('course 1 tick robust-rs/enough-agreement','');
INSERT INTO "settings" VALUES('course 1 place robust-rs','robust-rs/lies-afforded');
INSERT INTO "settings" VALUES('course 1 tick theorem-1/first-bill','');
INSERT INTO "settings" VALUES('course 1 tick theorem-1/finding-the-rival','');
INSERT INTO "settings" VALUES('course 1 place theorem-1','theorem-1/group-of-one');
INSERT INTO "settings" VALUES('course 1 tick random-order/loner-first','');
INSERT INTO "settings" VALUES('course 1 tick random-order/shuffled','');
INSERT INTO "settings" VALUES('course 1 place random-order','random-order/no-contradiction');
INSERT INTO "settings" VALUES('course 1 tick rounds/two-nights','');
INSERT INTO "settings" VALUES('course 1 tick rounds/parallel-rs','');
INSERT INTO "settings" VALUES('course 1 place rounds','rounds/plan-with-lies');
INSERT INTO "settings" VALUES('course 1 tick codes/decoding','');
INSERT INTO "settings" VALUES('course 1 tick codes/lies-survived','');
INSERT INTO "settings" VALUES('course 1 tick narrowing-the-gap/gap','');
INSERT INTO "settings" VALUES('course 1 tick narrowing-the-gap/lone-pair','');
INSERT INTO "settings" VALUES('course 1 place narrowing-the-gap','narrowing-the-gap/placing');
INSERT INTO "settings" VALUES('course 1 tick open-gap/still-open','');
INSERT INTO "settings" VALUES('course 1 tick open-gap/minimax','');
INSERT INTO "settings" VALUES('course 1 place open-gap','open-gap/a-pattern');
INSERT INTO "settings" VALUES('course 1 tick reading-the-paper/the-title','');
INSERT INTO "settings" VALUES('course 1 tick reading-the-paper/its-words','');
INSERT INTO "settings" VALUES('course 1 place reading-the-paper','reading-the-paper/before-the-paper');
INSERT INTO "settings" VALUES('course 1 place codes','codes/building-a-code');
INSERT INTO "settings" VALUES('course 1 miss codes/building-a-code','552d18d4bf1f');
INSERT INTO "settings" VALUES('course 1 test seed','7');
INSERT INTO "settings" VALUES('course 1 test theorem-1/lies-ruled-out','1000');
INSERT INTO "settings" VALUES('course 1 test rs/items-afforded','17');
INSERT INTO "settings" VALUES('course 1 test rounds/plan-with-lies','14');
INSERT INTO "settings" VALUES('course 1 test narrowing-the-gap/more-items','b c f h');
INSERT INTO "settings" VALUES('course 1 test more-lies/volume-two-lies','14');
INSERT INTO "settings" VALUES('course 1 test more-lies/most-numbers','93');
INSERT INTO "settings" VALUES('course 1 test robust-rs/last-term','a d f h');
INSERT INTO "settings" VALUES('course 1 test narrowing-the-gap/clique','1000');
INSERT INTO "settings" VALUES('course 1 test rs/why-linked','b c f h');
INSERT INTO "settings" VALUES('course 1 test rounds/lies-in-a-plan','3');
INSERT INTO "settings" VALUES('course 1 test rs/worst-case-of-rs','1000');
INSERT INTO "settings" VALUES('course 1 test theorem-1/why-held','a c f g');
INSERT INTO "settings" VALUES('course 1 test robust-rs/robust-rs','93');
INSERT INTO "settings" VALUES('course 1 test robust-rs/lies-afforded','4');
INSERT INTO "settings" VALUES('course 1 test narrowing-the-gap/best-lower-bound','78');
INSERT INTO "settings" VALUES('course 1 test theorem-1/theorem-1','20');
INSERT INTO "settings" VALUES('course 1 test one-lie/adversarys-rule','a c f h');
INSERT INTO "settings" VALUES('course 1 test score','14 of 18');
INSERT INTO "settings" VALUES('course 1 miss theorem-1/lies-ruled-out','9d08256db2f9');
INSERT INTO "settings" VALUES('course 1 miss narrowing-the-gap/clique','d23b4b24d568');
INSERT INTO "settings" VALUES('course 1 tick rs/worst-case-of-rs','');
DELETE FROM "sqlite_sequence";
INSERT INTO "sqlite_sequence" VALUES('games',19);
COMMIT;
