/** The calls of the results service. Each takes the records, the request's body and the caller. */
import { refuse } from "./records";

const ARTIFACTS_PER_JOB = 500;
const DENIED = "cache write denied: the token is read-only";

function artifactNamed(records, key, run) {
  return records.find({ service: "artifact", run, key, done: true })[0] ?? refuse(404, "artifact not found");
}

export const TWIRP = {
  CreateCacheEntry(records, { key, version }, caller) {
    if (caller.readOnly) return { ok: false, message: DENIED };
    return { ok: true, signed_upload_url: records.urlOf(records.reserveEntry(key, version, caller)) };
  },
  FinalizeCacheEntryUpload(records, { key, version, size_bytes }, { ref }) {
    return { ok: true, entry_id: `${records.finalize({ service: "cache", key, version, ref }, size_bytes).id}` };
  },
  GetCacheEntryDownloadURL(records, { key, restore_keys = [], version }, caller) {
    const hit = records.lookUp([key, ...restore_keys], version, caller);
    return hit ? { ok: true, matched_key: hit.key, signed_download_url: records.urlOf(hit) } : { ok: false };
  },
  CreateArtifact(records, { name, mime_type = "application/zip", expires_at }, { run, job }) {
    if (!name || /["*:<>?|\\/\r\n]/.test(name)) refuse(400, "bad artifact name");
    const identity = { service: "artifact", run, key: name };
    if (records.find(identity).length) refuse(409, "an artifact with this name already exists on the workflow run");
    if (records.find({ service: "artifact", run, job }).length >= ARTIFACTS_PER_JOB) refuse(400, "too many artifacts");
    const record = records.reserve({ ...identity, job, type: mime_type, expires: expires_at });
    return { ok: true, signed_upload_url: records.urlOf(record) };
  },
  FinalizeArtifact(records, { name, size = 0, hash }, { run }) {
    return { ok: true, artifact_id: `${records.finalize({ service: "artifact", run, key: name }, size, hash).id}` };
  },
  ListArtifacts(records, { name_filter, id_filter }, { run }) {
    const artifacts = records
      .find({ service: "artifact", run, done: true })
      .filter(({ key, id }) => key === (name_filter ?? key) && id === Number(id_filter ?? id))
      .map((record) => ({
        workflow_run_backend_id: run,
        workflow_job_run_backend_id: record.job,
        database_id: `${record.id}`,
        name: record.key,
        size: `${record.bytes.length}`,
        created_at: record.created,
        digest: record.digest,
      }));
    return { artifacts };
  },
  GetSignedArtifactURL(records, { name }, { run }) {
    return { signed_url: records.urlOf(artifactNamed(records, name, run)) };
  },
  DeleteArtifact(records, { name }, { run }) {
    const record = artifactNamed(records, name, run);
    records.remove(record);
    return { ok: true, artifact_id: `${record.id}` };
  },
};

/** The older cache protocol, of Enterprise Server and act. Calls are counted under the names of their successors. */
export function legacyCall(request, url, body) {
  const id = Number(url.pathname.split("/").at(-1));
  if (request.method === "GET") {
    const answer = (records, caller) => {
      const hit = records.lookUp(url.searchParams.get("keys").split(","), url.searchParams.get("version"), caller);
      return hit ? { body: { cacheKey: hit.key, archiveLocation: records.urlOf(hit) } } : { status: 204 };
    };
    return { method: "GetCacheEntryDownloadURL", answer };
  }
  if (request.method === "PATCH") {
    const answer = (records) => {
      records.find({ id })[0].blocks.set(Number(/\d+/.exec(request.headers["content-range"])[0]), body);
      return { status: 204 };
    };
    return { method: "PutBlock", answer };
  }
  const { key, version, size } = JSON.parse(body);
  if (Number.isNaN(id)) {
    const answer = (records, caller) =>
      caller.readOnly ? refuse(403, DENIED) : { body: { cacheId: records.reserveEntry(key, version, caller).id } };
    return { method: "CreateCacheEntry", answer };
  }
  const answer = (records) => {
    const [record] = records.find({ id });
    record.bytes = Buffer.concat([...record.blocks].sort(([a], [b]) => a - b).map(([, bytes]) => bytes));
    records.finalize({ id }, size);
    return { status: 204 };
  };
  return { method: "FinalizeCacheEntryUpload", answer };
}

export function putBlob(record, query, body) {
  if (record.done) refuse(409, "a finalized blob cannot change");
  if (query.get("comp") === "block") record.blocks.set(query.get("blockid"), body);
  else if (query.get("comp") === "blocklist") {
    const ids = [...`${body}`.matchAll(/<(?:Latest|Uncommitted)>([^<]+)</g)];
    record.bytes = Buffer.concat(ids.map(([, id]) => record.blocks.get(id)));
  } else record.bytes = body;
  return { status: 201 };
}

export function getBlob(record, request) {
  if (!record.done) refuse(404, "the blob is not finalized");
  const size = record.bytes.length;
  const range = /bytes=(\d+)-(\d*)/.exec(request.headers["x-ms-range"] ?? request.headers.range ?? "");
  const [start, end] = [Number(range?.[1] ?? 0), Math.min(Number(range?.[2] || size), size - 1)];
  const headers = {
    "content-length": end - start + 1,
    "content-type": record.type ?? "application/octet-stream",
    "content-disposition": `attachment; filename*=UTF-8''${encodeURIComponent(record.key)}`,
    etag: `"${record.id}"`,
    ...(range && { "content-range": `bytes ${start}-${end}/${size}` }),
  };
  const bytes = request.method === "HEAD" ? undefined : record.bytes.subarray(start, end + 1);
  return { status: range ? 206 : 200, headers, bytes };
}
