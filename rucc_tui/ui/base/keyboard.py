"""Making keys mean the same under Caps Lock, and under other keyboard layouts."""

from textual import events

from rucc_tui.play.text.sentences import quoted

_NOT_TYPED = ("_lock", "_shift", "_control", "_alt", "_super", "_hyper", "_meta")

# What the keys of our Ctrl shortcuts type in the Cyrillic, Greek, Hebrew and Arabic layouts.
_SAME_KEY = {
    "c": "\u0441\u03c8\u05d1\u0624",
    "r": "\u043a\u03c1\u05e8\u0642",
    "t": "\u0435\u03c4\u05d0\u0641",
    "u": "\u0433\u03b8\u05d5\u0639",
    "x": "\u0447\u03c7\u05e1\u0621",
    "z": "\u044f\u03b6\u05d6\u0626",
}
_SHORTCUTS = {f"ctrl+{char}": f"ctrl+{latin}" for latin, chars in _SAME_KEY.items() for char in chars}


def is_modifier(event: events.Key) -> bool:
    """Some terminals report Shift or Caps Lock as a key of its own, even with a letter attached."""
    return event.key.endswith(_NOT_TYPED)


def bound_name(event: events.Key) -> str:
    """The name that bindings know this key by. Its character keeps its case, for typed text."""
    name = event.key.lower()
    return _SHORTCUTS.get(name, name)


def layout_advice(event: events.Key) -> str:
    """Why a letter from outside A to Z does nothing. Empty for any other key."""
    char = event.character or event.key.rpartition("+")[2]
    if len(char) == 1 and char.isalpha() and not char.isascii() and not event.key.isascii():
        return f"That key types {quoted(char)}. The keys here are A to Z: switch to a Latin layout, or click."
    return ""
