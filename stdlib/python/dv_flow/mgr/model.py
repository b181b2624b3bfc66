"""The base of the API's data classes: the part of a pydantic model that task code relies on."""

from __future__ import annotations

import copy
import enum
import json
import os
import re
import sys
from collections.abc import Iterable, Mapping
from typing import Any, Callable, ClassVar, NamedTuple, TypeVar

M = TypeVar("M", bound="Model")

_REQUIRED: Any = object()
_KIND = re.compile(r"(?:typing\.)?(list(?=\[|$)|str$|int$|classvar)", re.IGNORECASE)


class FieldInfo(NamedTuple):
    #: `str`, `int` or `list` for a field that is checked, else empty.
    kind: str
    #: Makes the default value. None for a required field.
    default_factory: Callable[[], Any] | None


def _kind_of(annotation: object) -> str:
    is_builtin = annotation in (str, int, list)
    match = _KIND.match(getattr(annotation, "__name__", "") if is_builtin else str(annotation))
    return match.group(1).lower() if match else ""


def _factory_of(default: Any) -> Callable[[], Any] | None:
    # A subclass may declare its fields with pydantic's `Field` or with `dataclasses.field`.
    if hasattr(default, "default_factory"):
        import dataclasses

        if default.default_factory not in (None, dataclasses.MISSING):
            return lambda: default.default_factory()
        if default.default is dataclasses.MISSING or repr(default.default) == "PydanticUndefined":
            return None
        default = default.default
    if default is _REQUIRED:
        return None
    return lambda: copy.deepcopy(default)


def _annotations_of(cls: type) -> dict[str, object]:
    # Before 3.10 the attribute may be a base class's, and from 3.14 on it is not among the class's variables.
    return dict(cls.__annotations__ if sys.version_info >= (3, 10) else vars(cls).get("__annotations__", {}))


def _convert(kind: str, value: Any) -> Any:
    """The value as the field holds it. Raises TypeError or ValueError."""
    if kind == "str":
        return str(value.value) if isinstance(value, enum.Enum) else os.fsdecode(value)
    if kind == "int":
        if isinstance(value, float) and not value.is_integer():
            raise ValueError
        return int(value)
    if kind == "list":
        if isinstance(value, (str, bytes, Mapping)):
            raise TypeError
        return list(value)
    return value


def plain(value: Any) -> Any:
    """One step towards JSON for a value that the `json` module does not know."""
    if isinstance(value, enum.Enum):
        return value.value
    if isinstance(value, os.PathLike):
        return os.fspath(value)
    if isinstance(value, Model):
        return value.model_dump()
    if hasattr(value, "model_dump"):
        import inspect

        takes_mode = "mode" in inspect.signature(value.model_dump).parameters
        return value.model_dump(mode="json") if takes_mode else value.model_dump()
    if hasattr(value, "__dataclass_fields__"):
        import dataclasses

        return {field.name: getattr(value, field.name) for field in dataclasses.fields(value)}
    if isinstance(value, (set, frozenset)):
        return sorted(value, key=repr)
    if isinstance(value, Mapping):
        return dict(value)
    if hasattr(value, "tolist"):
        return value.tolist()
    raise TypeError(f"a value of type '{type(value).__name__}' does not fit JSON")


def _dumped(value: Any) -> Any:
    if hasattr(value, "model_dump"):
        return value.model_dump()
    if isinstance(value, list):
        return [_dumped(entry) for entry in value]
    if isinstance(value, dict):
        return {key: _dumped(entry) for key, entry in value.items()}
    return value


class Model:
    """Built from keywords, mutable, and with a fresh copy of each default. Subclasses add annotated fields."""

    model_fields: ClassVar[dict[str, FieldInfo]] = {}

    def __init_subclass__(cls, **options: Any) -> None:
        super().__init_subclass__(**options)
        fields: dict[str, FieldInfo] = {}
        for base in reversed(cls.__bases__):
            fields.update(getattr(base, "model_fields", {}))
        own = vars(cls)
        for name in fields.keys() & own.keys():
            fields[name] = fields[name]._replace(default_factory=_factory_of(own[name]))
        for name, annotation in _annotations_of(cls).items():
            kind = _kind_of(annotation)
            if kind != "classvar" and not name.startswith("_"):
                fields[name] = FieldInfo(kind, _factory_of(own.get(name, _REQUIRED)))
        cls.model_fields = fields

    def __init__(self, /, **values: Any) -> None:
        """Keywords that name no field are ignored, as pydantic ignores them."""
        cls = type(self)
        for name, (kind, default_factory) in cls.model_fields.items():
            if name not in values:
                if default_factory is None:
                    raise ValueError(f"{cls.__name__} needs a value for '{name}'")
                vars(self)[name] = default_factory()
                continue
            value = values[name]
            keeps_none = value is None and default_factory is not None and default_factory() is None
            try:
                vars(self)[name] = None if keeps_none else _convert(kind, value)
            except (TypeError, ValueError):
                raise ValueError(f"'{name}' of {cls.__name__} must be of type {kind}, not {value!r}") from None

    @classmethod
    def model_construct(cls: type[M], /, **values: Any) -> M:
        """An instance with these fields, declared or not, and no checks."""
        made = cls.__new__(cls)
        for name, (_, default_factory) in cls.model_fields.items():
            if name in values:
                vars(made)[name] = values[name]
            elif default_factory is not None:
                vars(made)[name] = default_factory()
        vars(made).update(values)
        return made

    @classmethod
    def model_validate(cls: type[M], value: Any) -> M:
        if isinstance(value, cls):
            return value
        if not isinstance(value, Mapping):
            raise ValueError(f"expected a {cls.__name__}, not {value!r}")
        return cls(**value)

    def model_dump(
        self,
        *,
        mode: str = "python",
        include: Iterable[str] | None = None,
        exclude: Iterable[str] | None = None,
        exclude_none: bool = False,
        **_others: Any,
    ) -> dict[str, Any]:
        fields = {
            name: _dumped(value)
            for name, value in vars(self).items()
            if (include is None or name in include)
            and name not in (exclude or ())
            and not (exclude_none and value is None)
        }
        return dict(json.loads(json.dumps(fields, default=plain))) if mode == "json" else fields

    def model_dump_json(self, *, indent: int | None = None, **options: Any) -> str:
        separators = (",", ":") if indent is None else None
        return json.dumps(self.model_dump(**options), default=plain, indent=indent, separators=separators)

    def model_copy(self: M, *, update: Mapping[str, Any] | None = None, deep: bool = False) -> M:
        made = copy.deepcopy(self) if deep else copy.copy(self)
        vars(made).update(update or {})
        return made

    def __iter__(self) -> Any:
        return iter(list(vars(self).items()))

    def __eq__(self, other: object) -> bool:
        return type(other) is type(self) and vars(other) == vars(self)

    def __repr__(self) -> str:
        return f"{type(self).__name__}({', '.join(f'{name}={value!r}' for name, value in vars(self).items())})"

    @classmethod
    def __get_pydantic_core_schema__(cls, _source: object, _handler: object) -> dict[str, Any]:
        """Lets a plug-in's own pydantic model have one of these classes as the type of a field."""
        return {
            "type": "function-plain",
            "function": {"type": "no-info", "function": cls.model_validate},
            "serialization": {"type": "function-plain", "function": lambda value: value.model_dump(mode="json")},
        }


class Params(Model):
    """A task's parameters, read by attribute."""

    def __init__(self, /, **values: Any) -> None:
        vars(self).update(values)

    def __getattr__(self, name: str) -> Any:
        raise AttributeError(f"the task has no parameter '{name}' (it has: {', '.join(vars(self)) or 'none'})")
