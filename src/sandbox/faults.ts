import { z } from "zod";

export const faultSchema = z.strictObject({
  /** Such as `POST /v1/transfers`. `*` stands for anything: `POST /v1/transfers/*`, or `*` alone. */
  call: z.string(),
  /** A 500 `before` or `after` the call takes effect, or a 400 that is kept under its idempotency key. */
  when: z.enum(["before", "after", "refuse"]),
  /** Left out, it fails until the faults are cleared. */
  times: z.int().positive().optional(),
  /** Only calls whose parameters contain this text, such as an account's ID. */
  matching: z.string().optional(),
});

export type Fault = z.infer<typeof faultSchema>;

function matches(fault: Fault, call: string, parameters: string): boolean {
  const pattern = fault.call.split("*").map(RegExp.escape).join(".*");
  return new RegExp(`^${pattern}$`).test(call) && `${call} ${parameters}`.includes(fault.matching ?? "");
}

export class Faults {
  down: boolean = false;
  private planned: Fault[] = [];

  get anyPlanned(): boolean {
    return this.planned.length > 0;
  }

  plan(fault: Fault): void {
    this.planned.push({ ...fault });
  }

  clear(): void {
    this.down = false;
    this.planned = [];
  }

  /** Whether this call fails at this point. It uses up one of the fault's times. */
  strikes(when: Fault["when"], call: string, parameters: string): boolean {
    const fault = this.planned.find((each) => each.when === when && matches(each, call, parameters));
    if (fault?.times !== undefined && --fault.times === 0)
      this.planned.splice(this.planned.indexOf(fault), 1);
    return fault !== undefined;
  }
}
