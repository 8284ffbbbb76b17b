"""Gets generated requests past 404, 409 and the first bad field, and counts what was sent."""

import atexit
import collections
import copy
import datetime
import itertools
import json
import os
import random
from pathlib import Path

import requests
import schemathesis

URL = os.environ["SERVICE_URL"]
session = requests.Session()
session.headers.update({"Authorization": f"Bearer {os.environ['SERVICE_TOKEN']}", "Prefer": "wait=60"})
PATHS = session.get(f"{URL}/openapi.json").json()["paths"]

rng = random.Random(os.environ.get("SEED", "9700"))
sites = itertools.count()
# By operation: the ids of a file in a state that allows it, until a command has changed that state.
files = {}
statuses = collections.defaultdict(collections.Counter)

# The act that must come before another on a licence.
AFTER = {
    "inspections": "completion",
    "renewal-decision": "renewal",
    "succession-decision": "succession",
    "emission-resumption": "emission-stop",
    "restriction-lifting": "restrictions",
}


def example(path, method="post"):
    content = PATHS[path][method].get("requestBody", {}).get("content", {}).get("application/json", {})
    return copy.deepcopy(next(iter(content.get("examples", {}).values()), {}).get("value"))


def call(path, id="", **changes):
    """Posts the example of `path`, and gives the resource once it is screened."""
    response = session.post(URL + path.replace("{id}", id), json=example(path) | changes)
    assert response.ok, f"Seeding {path}: {response.text}"
    return session.get(URL + response.headers["location"]).json() if "location" in response.headers else response.json()


def new_site():
    """Far from every other, so that it finds a channel."""
    row, column = divmod(next(sites), 50)
    return example("/v1/applications")["site"] | {"latitude": 20.1 + row * 0.3, "longitude": 130 + column * 0.3}


def submit(**changes):
    return call("/v1/applications", site=new_site(), **changes)


def grant(id):
    screening = session.get(f"{URL}/v1/applications/{id}").json()["screening"]
    return call("/v1/applications/{id}/grant", id, screeningId=screening["id"])


def licence_for(act):
    id = grant(submit()["id"])["licenceId"]
    if act not in ("extension", "completion", "inspections"):
        # A term this short is within its renewal window at once.
        expiry = datetime.date.today() + datetime.timedelta(days=120)
        call("/v1/licences/{id}/completion", id, requestedExpiresOn=expiry.isoformat())
        call("/v1/licences/{id}/inspections", id)
    if act == "change-withdrawal":
        grant(call("/v1/licences/{id}/changes", id, site=new_site())["change"]["applicationId"])
    elif act in AFTER:
        call(f"/v1/licences/{{id}}/{AFTER[act]}", id)
    return id


def file_for(path):
    """What `last-read` stands for in the path and in the body."""
    kind, act = (path.split("/") + [""])[2], path.split("/")[-1]
    if kind == "incumbents" or act == "coordinations":
        call("/v1/incumbents")
    if kind == "incumbents":
        return example("/v1/incumbents")["id"], None
    if kind == "availability-maps":
        # Only a map that is still running can be cancelled.
        body = example("/v1/availability-maps") | {"cellKm": 0.5 if act == "cancellation" else 5}
        return session.post(f"{URL}/v1/availability-maps", json=body, headers={"Prefer": None}).json()["id"], None
    if act == "refusal-notice":
        return call("/v1/applications/{id}/refusal", submit(purpose="放送")["id"])["id"], None
    if kind == "applications":
        application = submit(purpose="放送") if act == "correction-request" else submit()
        return application["id"], application["screening"]["id"]
    station = licence_for(act)
    return (call("/v1/cases", stationId=station)["id"] if kind == "cases" else station), station


def blend(sound, generated):
    """The example with a few generated values in it. A wholly generated form never gets as far as its screening."""
    if isinstance(sound, dict) and isinstance(generated, dict):
        extra = {key: value for key, value in generated.items() if key not in sound and rng.random() < 0.3}
        return {key: blend(value, generated.get(key, value)) for key, value in sound.items()} | extra
    if isinstance(sound, list) and isinstance(generated, list) and generated:
        return [blend(item, rng.choice(generated)) for item in sound]
    return generated if rng.random() < 0.15 else sound


@schemathesis.hook
def before_call(context, case, **kwargs):
    path, label = case.operation.path, case.operation.label
    is_example = case.meta.phase.name == "examples"
    sound = example(path, case.operation.method.lower())
    if not is_example and rng.random() < 0.1:
        return
    if not is_example and rng.random() < 0.8:
        # A generated ETag gets 412, and a generated key is soon a used one.
        for name in ("If-Match", "Idempotency-Key"):
            case.headers.pop(name, None)
    if sound and isinstance(case.body, dict) and case.meta.phase.name == "fuzzing" and rng.random() < 0.6:
        case.body = blend(sound, case.body)
    if "{id}" in path or "last-read" in json.dumps(sound):
        if label not in files:
            files[label] = file_for(path)
        in_path, in_body = files[label]
        if "{id}" in path:
            case.path_parameters["id"] = in_path
        if sound and isinstance(case.body, dict):
            case.body = {key: in_body if sound.get(key) == "last-read" else value for key, value in case.body.items()}


@schemathesis.hook
def after_call(context, case, response):
    statuses[case.operation.label][response.status_code] += 1
    if response.status_code in (200, 201) and case.operation.method.lower() != "get":
        if case.operation.path.split("/")[-1] not in response.json().get("possible", []):
            files.pop(case.operation.label, None)


@atexit.register
def write_tally():
    total = sum(statuses.values(), collections.Counter())
    counts = ", ".join(f"{status}: {count}" for status, count in sorted(total.items()))
    Path("tally.txt").write_text(f"{total.total()} requests to {len(statuses)} operations. By status: {counts}\n")
    barren = [label for label, seen in statuses.items() if min(seen) >= 300]
    if barren:
        Path("never-succeeded.txt").write_text(f"No request succeeded, so no answer was checked: {', '.join(barren)}\n")
