"""Copies a function to the worker. Its code has to go too, since the worker cannot import a notebook or a test."""

import io
import marshal
import sys
import sysconfig
from collections.abc import Callable
from functools import lru_cache
from importlib.machinery import PathFinder
from pathlib import Path
from types import CodeType, ModuleType
from typing import Any

from rucc_tui.engine.errors import GameError

_LIBRARIES = (sysconfig.get_path("stdlib"), str(Path(__file__).parent.parent), "<frozen")
_CACHED = type(lru_cache(len))


def is_library(file: str) -> bool:
    """Whether this is the file of Python, of an installed package or of ours, and so not the student's."""
    return file.startswith(_LIBRARIES) or "site-packages" in file or "dist-packages" in file


def pickled(function: Callable[..., object]) -> bytes:
    import cloudpickle  # only the API needs it

    home = getattr(function, "__module__", None)
    users = {name: module for name, module in list(sys.modules.items()) if _is_users(module, name)}
    modules = {name: module for name, module in users.items() if name in (home, "__main__") or not _is_on_path(name)}

    class Copier(cloudpickle.Pickler):  # type: ignore[misc]
        def reducer_override(self, one: Any) -> Any:
            if isinstance(one, CodeType):
                return marshal.loads, (marshal.dumps(one),)  # newer cloudpickles drop the name of its file
            if type(one) is _CACHED and (one.__module__ in modules or one.__module__ not in sys.modules):
                return _cached, (one.__wrapped__, one.cache_parameters())  # it would go by its name alone
            return super().reducer_override(one)

    added = modules.keys() - cloudpickle.list_registry_pickle_by_value()
    for name in added:
        cloudpickle.register_pickle_by_value(modules[name])
    try:
        Copier(data := io.BytesIO()).dump(function)
    except Exception as error:
        raise GameError(f"The function uses something that cannot be copied to another process: {error}.") from None
    finally:
        for name in added:
            cloudpickle.unregister_pickle_by_value(modules[name])
    return data.getvalue()


def _is_users(module: object, name: str) -> bool:
    names = vars(module) if type(module) is ModuleType else {}
    file = names.get("__file__") or ""
    return names.get("__name__") == name and (name == "__main__" or (file.endswith(".py") and not is_library(file)))


def _is_on_path(name: str) -> bool:
    return PathFinder.find_spec(name.partition(".")[0]) is not None


def _cached(function: Callable[..., object], parameters: dict[str, Any]) -> object:
    return lru_cache(**parameters)(function)
