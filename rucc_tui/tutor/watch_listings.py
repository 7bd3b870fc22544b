"""Each questioner's algorithm in plain words. A line's key is the name of the step that the algorithm reports."""

from rucc_tui.play.boards import AnyBoard

Listing = dict[str, str]


def listing(board: AnyBoard, questioner: str) -> Listing:
    """Every algorithm has the steps `ask` and `done`. One that reports nothing about an answer has `hear`."""
    k: int | None = getattr(board, "known_k", None)
    noun = "grouping" if board.game == "rucc" else "number"
    charge = f"Count the answer as a lie against each {noun} it contradicts."
    stop = f"Stop when every {noun} but one needs too many lies."
    match questioner:
        case "rs" | "randomized-rs" | "robust-rs":
            order = "alphabetical" if questioner == "rs" else "random"
            return _rs(order, k, board.lies if questioner == "robust-rs" else 0)
        case "parallel-rs":
            return _parallel_rs(k)
        case "repeat-and-vote":
            return {
                "halve": "Cut the range in the middle.",
                "ask": "Ask whether the number is in the lower half or below.",
                "vote": _vote(board.lies),
                "keep": "Keep the half that won.",
                "done": "Stop when the range is one number.",
            }
        case "halving":
            return {
                "weigh": "Weigh each number by the ways it could still survive.",
                "ask": "Ask a question that shares the weight about evenly.",
                "hear": charge,
                "done": stop,
            }
        case "one-round":
            return {
                "plan": f"Fix a plan on which any two {noun}s differ {2 * board.lies + 1} or more times.",
                "ask": "Ask the plan's next question, whatever was said before.",
                "hear": "Write the answer down.",
                "done": f"Name the {noun} that the fewest answers contradict.",
            }
    return {
        "ask": "Search for the question with the best worst case it can find, and ask.",
        "hear": charge,
        "done": stop,
    }


def _vote(lies: int) -> str:
    return f"Ask again until {lies + 1} answers agree." if lies else "Trust the answer."


def _rs(order: str, k: int | None, lies: int) -> Listing:
    lines = {
        "take": f"Take the next item, in {order} order.",
        "ask": "Compare it with the next group's first member" + (f", but never group {k}." if k else "."),
        "vote": _vote(lies),
        "join": 'On "same", it joins that group.',
        "found": "If no group will have it, it starts a new one.",
    }
    if k:
        lines["last"] = f"But if group {k} exists, it goes there unasked."
    return lines | {"done": "Stop when every item is placed."}


def _parallel_rs(k: int | None) -> Listing:
    lines = {
        "found": "Open a round: the first unplaced item starts a group.",
        "ask": "Compare it with every unplaced item, all in this round.",
        "join": 'On "same", the item joins it.',
        "wait": 'On "different", the item waits.',
    }
    if k:
        lines["rest"] = f"When only group {k} is missing, it is all that wait."
    return lines | {"done": "Stop when every item is placed."}
