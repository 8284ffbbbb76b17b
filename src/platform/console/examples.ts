/** The examples say this wherever they need an id that only an earlier answer can give. */
const LAST_READ = 'last-read';

/** By operation id, an invented body for each command. They are kept out of the contract: an example is never an act. */
export const COMMAND_EXAMPLES = new Map<string, unknown>();

export interface Contract {
  info: { description?: string };
  paths: Record<string, Record<string, Operation>>;
}

interface Operation {
  operationId: string;
  parameters: { name?: string; in?: string; required?: boolean; example?: unknown }[];
  requestBody?: { content: Record<string, { examples?: object }> };
}

const IN_THE_DEMO = `**This is the demo.** Execute the examples as they stand: submit an application, read it, grant it, and find the station in
the register. \`${LAST_READ}\` stands for the id that the console last showed you. Every applicant and station is invented.`;

/** The contract as the demo serves it, with every id and body filled in. */
export function withExamples<Document extends Contract>(contract: Document): Document {
  const filled = structuredClone(contract);
  filled.info.description += `\n\n${IN_THE_DEMO}`;
  const operations = Object.entries(filled.paths).flatMap(([path, item]) =>
    Object.values(item).map((operation) => ({ path, ...operation })),
  );
  for (const { path, operationId, parameters, requestBody } of operations) {
    for (const parameter of parameters) if (parameter.in === 'path') parameter.example ??= idIn(path);
    const json = requestBody?.content['application/json'];
    const value = COMMAND_EXAMPLES.get(operationId);
    if (json && value) json.examples = { invented: { summary: 'Invented example', value } };
  }
  return filled;
}

/** An incumbent's id is chosen by whoever registers it, so these are those of the invented stations. */
function idIn(path: string): string {
  if (!path.startsWith('/v1/incumbents/')) return LAST_READ;
  return path.endsWith('/adoption') ? 'example-amami' : 'example-tokachi';
}
