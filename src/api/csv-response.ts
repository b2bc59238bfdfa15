/** A download for spreadsheets. The next part is made only when the client has taken the one before. */
export function csvResponse(fileName: string, parts: AsyncIterator<string>): Response {
  const body = new ReadableStream<Uint8Array>({
    // Excel takes a file for UTF-8 only when it starts with a byte-order mark.
    start: (controller) => controller.enqueue(Buffer.from("\ufeff")),
    async pull(controller): Promise<void> {
      const part = await parts.next();
      if (part.done) controller.close();
      else controller.enqueue(Buffer.from(part.value));
    },
  });

  const headers = {
    "content-type": "text/csv; charset=utf-8",
    "content-disposition": `attachment; filename="${fileName}"`,
    "cache-control": "no-store",
  };
  return new Response(body, { headers });
}
