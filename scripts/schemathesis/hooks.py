"""Gets generated requests past 404, 409 and the first bad field, and counts what was sent."""

import atexit
import collections
import copy
import datetime
import itertools
import json
import os
import random
import re
import time
from pathlib import Path

import requests
import schemathesis

URL = os.environ["SERVICE_URL"]
session = requests.Session()
session.headers.update({"Authorization": f"Bearer {os.environ['SERVICE_TOKEN']}", "Prefer": "wait=60"})
CONTRACT = json.loads(Path("contract.json").read_text())
PATHS = CONTRACT["paths"]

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
    "reinstatement": "revocation",
    "appeals": "revocation",
}

# Months or years must pass before these, so test/examples.spec.ts checks their answers on a clock of its own.
NEEDS_TIME = re.compile(r"/(periodic-inspections|periodic-inspection-omission|demand)$")
UNIQUE = ("stationId", "licenceNumber", "callName")
TODAY = datetime.datetime.now(datetime.timezone(datetime.timedelta(hours=9))).date()


def example(path, method="post"):
    content = PATHS[path][method].get("requestBody", {}).get("content", {}).get("application/json", {})
    value = copy.deepcopy(next(iter(content.get("examples", {}).values()), {}).get("value"))
    if path.endswith("/grant"):
        # Every seeded site is at sea, outside its prefecture.
        value["findings"].append({"criterion": "site.address", "accepted": True, "reason": "確認した"})
    # An example's days are fixed, and some must not be in the future or run out.
    days = {"paidOn": TODAY, "licensedOn": TODAY, "expiresOn": TODAY + datetime.timedelta(days=365)}
    return value and value | {key: day.isoformat() for key, day in days.items() if key in value}


def call(path, id="", **changes):
    """Posts the example of `path`, and gives the resource once it is screened."""
    response = session.post(URL + path.replace("{id}", id), json=example(path) | changes)
    assert response.ok, f"Seeding {path}: {response.text}"
    return session.get(URL + response.headers["location"]).json() if "location" in response.headers else response.json()


def new_site():
    """Far from every other, so that it finds a channel."""
    row, column = divmod(next(sites), 50)
    return example("/v1/applications")["site"] | {"latitude": 20.1 + row * 0.3, "longitude": 133 + column * 0.3}


def submit(**changes):
    return call("/v1/applications", site=new_site(), **changes)


def grant(id):
    screening = session.get(f"{URL}/v1/applications/{id}").json()["screening"]
    doubts = [each["id"] for each in screening["criteria"] if each["outcome"] == "needs_review"]
    findings = [{"criterion": each, "accepted": True, "reason": "確認した"} for each in doubts]
    return call("/v1/applications/{id}/grant", id, screeningId=screening["id"], findings=findings)


def licence_for(act):
    id = grant(submit()["id"])["licenceId"]
    if act not in ("extension", "completion", "inspections"):
        # A term this short is within its renewal window at once.
        expiry = TODAY + datetime.timedelta(days=120)
        call("/v1/licences/{id}/completion", id, requestedExpiresOn=expiry.isoformat())
        call("/v1/licences/{id}/inspections", id)
    if act == "change-withdrawal":
        grant(call("/v1/licences/{id}/changes", id, site=new_site())["change"]["applicationId"])
    elif act in AFTER:
        call(f"/v1/licences/{{id}}/{AFTER[act]}", id)
    return id


def paper_station():
    id = f"paper-{next(sites)}"
    station = CONTRACT["x-paper-station"]
    session.post(f"{URL}/v1/incumbents", json=station | {"id": id, "site": new_site()}).raise_for_status()
    return id


def listed(url):
    """The id of the last item, once the background has put one there."""
    for _ in range(300):
        if items := session.get(URL + url).json()["items"]:
            return items[-1]["id"]
        time.sleep(0.05)
    raise AssertionError(f"Seeding {url}: it stays empty")


def part_for(path, id):
    """Makes or finds the proposal, appeal, document or notice that `path` names within a file."""
    collection = re.match(r"(.+\{id\}/[\w-]+)/\{", path).group(1)
    url = collection.replace("{id}", id)
    if collection.endswith("documents"):
        answer = session.post(f"{URL}{url}?name=a.txt&kind=other", b"invented", headers={"Content-Type": "text/plain"})
    elif "post" in PATHS[collection]:
        # Only a revocation goes to the council.
        revocation = {"act": "revocation", "article": "76条4項", "ground": "idle"}
        changes = revocation if re.search("proposals.*referral", path) else {}
        answer = session.post(URL + url, json=example(collection) | changes)
    else:
        # A licence lists the notices of its other files too, which are read under those.
        ids = [item["id"] for item in session.get(URL + url).json()["items"]]
        return next(each for each in ids if session.get(f"{URL}{url}/{each}").ok)
    assert answer.ok, f"Seeding {url}: {answer.text}"
    return answer.json()["id"]


def ids_for(path):
    """The path's parameters, and what `last-read` stands for in the body."""
    in_path, in_body = file_for(path)
    parts = {name: part_for(path, in_path) for name in re.findall(r"\{(\w+Id)\}", path)}
    return {"id": in_path} | parts if "{id}" in path else {}, in_body


def file_for(path):
    kind = path.split("/")[2]
    act = path.split("{id}/")[-1].split("/")[0] if "{id}/" in path else path.split("/")[-1]
    if "/adoption" in path:
        return (paper_station(),) * 2
    if kind == "charges":
        return listed(f"/v1/charges?stationId={licence_for(act)}"), None
    if kind == "incumbents" or act == "coordinations":
        call("/v1/incumbents")
    if kind == "incumbents":
        return example("/v1/incumbents")["id"], None
    if kind == "availability-maps":
        # Only a map that is still running can be cancelled.
        body = example("/v1/availability-maps") | {"cellKm": 0.5 if act == "cancellation" else 5}
        return session.post(f"{URL}/v1/availability-maps", json=body, headers={"Prefer": None}).json()["id"], None
    if kind == "applications" and act in ("refusal-notice", "appeals"):
        return call("/v1/applications/{id}/refusal", submit(purpose="放送")["id"])["id"], None
    if kind == "applications":
        application = submit(purpose="放送") if act == "correction-request" else submit()
        if act == "explanation":
            call("/v1/applications/{id}/correction-request", application["id"])
        return application["id"], application["screening"]["id"]
    station = licence_for(act)
    if kind != "cases":
        return station, station
    case = call("/v1/cases", stationId=station)["id"]
    if act == "notices":
        call("/v1/cases/{id}/closure", case)
    return case, station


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
    if is_example and sound:
        case.body = sound
    if "{id}" in path or "/adoptions" in path and sound or "last-read" in json.dumps(sound):
        if label not in files:
            files[label] = ids_for(path)
        in_path, in_body = files[label]
        case.path_parameters.update(in_path)
        if "/adoption" in path and isinstance(case.body, dict):
            # No two stations share any of these.
            case.body = {key: in_body if key in UNIQUE and value == sound.get(key) else value for key, value in case.body.items()}
        elif sound and isinstance(case.body, dict):
            case.body = {key: in_body if sound.get(key) == "last-read" else value for key, value in case.body.items()}


@schemathesis.hook
def after_call(context, case, response):
    statuses[case.operation.label][response.status_code] += 1
    if response.status_code in (200, 201) and case.operation.method.lower() != "get":
        is_json = "json" in response.headers.get("content-type", [""])[0]
        is_repeatable = case.operation.path.endswith(("/documents", "/preview"))
        if is_json and not is_repeatable and case.operation.path.split("/")[-1] not in response.json().get("possible", []):
            files.pop(case.operation.label, None)


@atexit.register
def write_tally():
    total = sum(statuses.values(), collections.Counter())
    counts = ", ".join(f"{status}: {count}" for status, count in sorted(total.items()))
    Path("tally.txt").write_text(f"{total.total()} requests to {len(statuses)} operations. By status: {counts}\n")
    barren = [label for label, seen in statuses.items() if min(seen) >= 300 and not NEEDS_TIME.search(label)]
    if barren:
        Path("never-succeeded.txt").write_text(f"No request succeeded, so no answer was checked: {', '.join(barren)}\n")
