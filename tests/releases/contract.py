"""What counts as breaking a release: a key, a flag or a route may be added, but none taken away or narrowed."""

import operator

_LOOSER = {
    **dict.fromkeys(("minimum", "exclusiveMinimum", "minLength", "minItems", "minProperties"), operator.le),
    **dict.fromkeys(("maximum", "exclusiveMaximum", "maxLength", "maxItems", "maxProperties"), operator.ge),
    "pattern": operator.eq,
}


def lost(old, new, path=""):
    """Where a JSON value no longer holds what it held."""
    if isinstance(old, dict) and isinstance(new, dict):
        return [each for key in old for each in lost(old[key], new.get(key, ...), f"{path}/{key}")]
    if isinstance(old, list) and isinstance(new, list) and len(old) == len(new):
        return [each for n, pair in enumerate(zip(old, new, strict=True)) for each in lost(*pair, f"{path}/{n}")]
    return [] if old == new else [f"{path}: {old!r:.60} is now {'missing' if new is ... else repr(new)[:60]}"]


def keys_of(value):
    """Its keys at every depth, without the figures, which a later release may correct."""
    if isinstance(value, dict):
        return {key: keys_of(each) for key, each in value.items()}
    return keys_of(value[0]) if isinstance(value, list) and value else {}


class _Schemas:
    def __init__(self, old, new, is_sent):
        self._documents, self._is_sent, self._open = (old, new), is_sent, set()

    def _choices(self, schema, side):
        if "$ref" in schema:
            return self._choices(self._documents[side]["components"]["schemas"][schema["$ref"].split("/")[-1]], side)
        listed = schema.get("anyOf") or schema.get("oneOf")
        return [choice for each in listed for choice in self._choices(each, side)] if listed else [schema]

    def breaks(self, old, new, path):
        # A geometry may hold geometries.
        if (pair := (id(old), id(new))) in self._open:
            return []
        self._open.add(pair)
        before, after = self._choices(old, 0), self._choices(new, 1)
        found = [each for one in before for each in min((self._one(one, other, path) for other in after), key=len)]
        if self._is_sent and "default" in old:
            found += lost(old["default"], new.get("default", ...), f"{path} default")
        if not self._is_sent and {"type": "null"} in after and {"type": "null"} not in before:
            found.append(f"{path}: may now be null")
        self._open.remove(pair)
        return found

    def _one(self, old, new, path):
        kinds = old.get("type"), new.get("type")
        if kinds[0] != kinds[1] and not (self._is_sent and kinds == ("integer", "number")):
            return [f"{path}: is no longer of type {kinds[0]}"]
        values = [each.get("enum", [each["const"]] if "const" in each else None) for each in (old, new)]
        found = [f"{path}: has lost values"] * bool(values[1] and not set(values[0] or [...]) <= set(values[1]))
        needed, given = (set(each.get("required", [])) for each in ((new, old) if self._is_sent else (old, new)))
        found += [f"{path}.{key}: is now {'required' if self._is_sent else 'optional'}" for key in needed - given]
        if self._is_sent:
            tighter = [key for key in _LOOSER if key in new and not (key in old and _LOOSER[key](new[key], old[key]))]
            found += [f"{path}: has a tighter {key}" for key in tighter]
        for key, inner in old.get("properties", {}).items():
            now = new.get("properties", {}).get(key)
            found += [f"{path}.{key}: is gone"] if now is None else self.breaks(inner, now, f"{path}.{key}")
        for key in ("items", "additionalProperties"):
            if isinstance(old.get(key), dict) and isinstance(new.get(key), dict):
                found += self.breaks(old[key], new[key], f"{path}[]")
        return found


def _parts(operation):
    """What is sent, as one object, and the answers to a request that succeeds."""
    sent = {f"{each['in']} {each['name']}": each for each in operation.get("parameters", [])}
    body = operation.get("requestBody", {})
    sent |= {kind: each | {"required": body.get("required")} for kind, each in body.get("content", {}).items()}
    answers = {
        f"{status} {kind}": each.get("schema") or each.get("itemSchema", {})
        for status, answer in operation["responses"].items()
        for kind, each in (answer.get("content") or {"": {}}).items()
        if status.startswith("2")
    }
    required = [key for key, each in sent.items() if each["required"]]
    return {"properties": {key: each["schema"] for key, each in sent.items()}, "required": required}, {
        "properties": answers
    }


def api_breaks(old, new):
    """Between two OpenAPI documents."""
    found, directions = [], (_Schemas(old, new, is_sent=True), _Schemas(old, new, is_sent=False))
    for path, operations in old["paths"].items():
        for method, operation in operations.items():
            if (now := new["paths"].get(path, {}).get(method)) is None:
                found.append(f"{method} {path}: is gone")
                continue
            for schemas, before, after in zip(directions, _parts(operation), _parts(now), strict=True):
                found += schemas.breaks(before, after, f"{method} {path}")
    return found
