import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import fc from "fast-check";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { CheckerDeath, CheckerProcess } from "../src/checker/checker-process.ts";
import { CONCURRENT, SEQUENTIAL } from "../src/checker/protocols.ts";
import { type Pipe, Wire } from "../src/checker/wire.ts";

/**
 * Pipes that hold `capacity` bytes each way, to a peer that echoes as the checker answers: it reads nothing while any
 * of an answer is unwritten. Where a real pipe would hang, this one throws.
 */
function narrowPipe(capacity: number, canOffer: boolean): Pipe {
  const [queued, question, answer]: number[][] = [[], [], []];
  const isPeerReading = () => answer.length <= capacity;
  const runPeer = () => {
    while (isPeerReading() && queued.length > 0) {
      question.push(queued.shift());
      const header = 9 + question[3];
      if (!(question.length >= header)) continue;
      if (question.length < header + Buffer.from(question.slice(header - 4, header)).readUInt32BE()) continue;
      answer.push(...question.splice(0).with(1, 4));
    }
  };
  const put = (from: Buffer, offset: number, room: number) => {
    const bytes = from.subarray(offset, offset + room);
    queued.push(...bytes);
    runPeer();
    return bytes.length;
  };
  const deadlock = () => expect.fail("each side waits for the other");
  return {
    offer: (from, offset) => (canOffer ? put(from, offset, capacity - queued.length) : 0),
    write: (from, offset) => put(from, offset, isPeerReading() ? 1 : capacity - queued.length) || deadlock(),
    read(into, offset) {
      const bytes = answer.splice(0, Math.min(capacity || 1, into.length - offset));
      into.set(bytes, offset);
      runPeer();
      return bytes.length || deadlock();
    },
  };
}

test("any questions, asked ahead, get their answers through a pipe that holds nothing, or next to it", () => {
  const capacities = fc.constantFrom(0, 1, 7, 64, 512);
  const payloads = fc.array(fc.string({ unit: "grapheme", maxLength: 60, size: "max" }), { minLength: 2 });
  const property = fc.property(capacities, fc.boolean(), payloads, (capacity, canOffer, payloads) => {
    const wire = new Wire(narrowPipe(capacity, canOffer));
    const questions = payloads.map((payload) => wire.send("echo", payload));
    expect(questions.toReversed().map((question) => wire.answerTo(question).toString())).toEqual(payloads.toReversed());
  });
  fc.assert(property, { seed: 1, numRuns: 150 });
});

describe.runIf(process.platform === "linux").for([
  ["sequential", SEQUENTIAL],
  ["concurrent", CONCURRENT],
] as const)("the real checker, %s,", ([, protocol]) => {
  function startChecker() {
    // The folder tells this checker from any other.
    const cwd = `/${crypto.randomUUID()}`;
    const checker = new CheckerProcess(cwd, false, protocol);
    onTestFinished(() => checker.close());
    expect(checker.ask("echo", "ready")).toBe("ready");
    const rows = execFileSync("ps", ["-o", "pid=,args=", "--ppid", String(process.pid)], { encoding: "utf8" });
    return { checker, pid: parseInt(rows.split("\n").find((row) => row.includes(cwd))) };
  }

  function expectAnswersAhead(checker: CheckerProcess) {
    const texts = Array.from({ length: 60 }, (_, index) => `${index}`.repeat(index % 7 ? 1500 : 200_000));
    for (const text of texts) checker.askAhead("echo", text);
    expect(texts.filter((text) => checker.ask("echo", text) !== text)).toEqual([]);
    expect(checker.isAhead).toBe(false);
    const aside = texts.map((text) => checker.askAside("echo", `é${text}`));
    expect(checker.ask("echo", "between")).toBe("between");
    expect(texts.filter((text, index) => aside[index]() !== `é${text}`)).toEqual([]);
  }

  test("gives an error to the question that caused it", () => {
    const { checker } = startChecker();
    const wrong = checker.askAside("release", { snapshot: 99 });
    expect(checker.ask("echo", "after")).toBe("after");
    expect(wrong).toThrow(/^api: client error: snapshot 99 not found$/);
  });

  test("answers through the smallest pipes that Linux makes", () => {
    const { checker, pid } = startChecker();
    // 1031 is F_SETPIPE_SZ, which rounds up to one page.
    const shrink = 'for (@ARGV) { open my $pipe, "+<", $_ or die $!; print fcntl($pipe, 1031, 1), $/ }';
    const sizes = execFileSync("perl", ["-e", shrink, `/proc/${pid}/fd/0`, `/proc/${pid}/fd/1`], { encoding: "utf8" });
    expect(sizes).toBe(execFileSync("getconf", ["PAGESIZE"], { encoding: "utf8" }).repeat(2));
    expectAnswersAhead(checker);
  });

  test("answers where no FIFO can be made", () => {
    vi.stubEnv("TMPDIR", path.join(os.tmpdir(), "no such folder"));
    onTestFinished(() => void vi.unstubAllEnvs());
    const { checker, pid } = startChecker();
    expect(fs.readlinkSync(`/proc/${pid}/fd/0`)).toMatch(/^socket:/);
    expectAnswersAhead(checker);
  });

  test("leaves neither a file nor a descriptor behind when it dies", () => {
    const { checker, pid } = startChecker();
    const fifo = fs.readlinkSync(`/proc/${pid}/fd/0`);
    expect(fs.existsSync(path.dirname(fifo))).toBe(false);
    process.kill(pid, "SIGKILL");
    expect(() => expectAnswersAhead(checker)).toThrow(CheckerDeath);
    expect(execFileSync("ls", ["-l", `/proc/${process.pid}/fd`], { encoding: "utf8" })).not.toContain(
      path.dirname(fifo),
    );
  });
});
