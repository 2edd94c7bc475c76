import {
  Z_BUF_ERROR,
  Z_NO_FLUSH,
  Z_OK,
  Z_STREAM_END,
  zlibInflate,
  zlibInflateInit2,
  zlibInflateReset,
  ZStream,
} from 'pako';

const GZIP_WINDOW_BITS = 31;

/** A point in a gzip file from which inflating can go on. It is plain data, which each trip to a worker copies. */
export interface GzipPlace {
  /** The compressed bytes before it. */
  offset: number;
  stream?: ZStream;
  inMember?: boolean;
  /** There is no more text; a `fault` says why that is too soon. */
  end?: { fault?: string };
}

export interface InflateRequest {
  place: GzipPlace;
  /** From the place on. Empty at the end of the file. */
  input: Uint8Array;
  room: number;
}

export function inflate({ place, input, room }: InflateRequest): { place: GzipPlace; bytes: Uint8Array } {
  const stream = place.stream ?? new ZStream();
  if (!place.stream) zlibInflateInit2(stream, GZIP_WINDOW_BITS);
  const output = new Uint8Array(room);
  Object.assign(stream, { input, next_in: 0, avail_in: input.length, output, next_out: 0, avail_out: room });
  let { inMember, end } = place;
  do {
    // Zeros after a member are padding, as from tape archives.
    if (!inMember && !input[stream.next_in]) end = {};
    else {
      const status = zlibInflate(stream, Z_NO_FLUSH);
      inMember = status !== Z_STREAM_END;
      if (!inMember) zlibInflateReset(stream);
      else if (status !== Z_OK)
        end = { fault: status === Z_BUF_ERROR ? 'truncated' : `corrupt (${stream.msg})` };
    }
  } while (!end && stream.avail_in > 0 && stream.avail_out > 0);
  stream.input = stream.output = new Uint8Array();
  return {
    place: { offset: place.offset + stream.next_in, stream, inMember, end },
    bytes: output.subarray(0, stream.next_out),
  };
}
