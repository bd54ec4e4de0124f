"""The station file's JSON Schema, for editors. It describes the tidy spelling of a file."""

from typing import Any

from rfreport.station.model import Station


def json_schema() -> dict[str, Any]:
    schema = Station.model_json_schema()
    for section in (schema, *schema["$defs"].values()):
        for entry in section["properties"].values():
            for noise in ("title", "default"):
                entry.pop(noise, None)
    return {"$schema": "https://json-schema.org/draft/2020-12/schema", **schema}
