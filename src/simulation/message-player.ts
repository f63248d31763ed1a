// Plays a message script, through the same interface as any other adversary.
import type {
  Broadcast,
  Envelope,
  Message,
  MessageAdversary,
  Network,
  RoundStart,
} from '../adversary/adversary.js';
import { originOf, type Instruction, type Selector } from '../adversary/message-script.js';
import { problems } from '../wording/problems.js';
import { InputError } from './input-error.js';

/** One message to one correct robot. Times count the round's deliveries. */
export interface Flight {
  serial: number;
  from: number;
  to: number;
  message: Message;
  sentAt: number;
  arrivedAt: number | null;
  isHeld: boolean;
}

export const isSelected = ({ serial, from, to, message }: Flight, wanted: Selector): boolean =>
  (wanted.serial ?? serial) === serial &&
  (wanted.kind ?? message.kind) === message.kind &&
  (wanted.from ?? from) === from &&
  (wanted.to ?? to) === to &&
  (wanted.origin === undefined || wanted.origin === originOf(from, message));

/** What a node sends to itself or to a liar arrives at once, and needs no instruction. */
export class MessagePlayer implements MessageAdversary {
  readonly keepsRoundsApart = true;
  /** All of the latest round's, and those of them that are still on their way, oldest first. */
  flights: Flight[] = [];
  queue: Flight[] = [];
  time = 0;
  /** The kind of message that the synchronous step is for. */
  step: Message['kind'] | null = null;
  private done = 0;
  private serials = 0;
  private envelopesSeen = 0;
  private readonly envelopes = new Map<Flight, Envelope>();
  private readonly instant: Envelope[] = [];

  /** Once the script has run out, `atEnd` may throw to stop there. Otherwise messages arrive in order. */
  constructor(
    private readonly instructions: readonly Instruction[],
    private readonly atEnd = () => {},
    private readonly beforeChoice = () => {},
  ) {}

  beginRound({ round }: RoundStart): void {
    if (round > 1) {
      if (this.done === this.instructions.length) this.atEnd();
      else if ('tick' in this.instructions[this.done]) this.done++;
    }
    this.flights = [];
    this.time = 0;
  }

  endRound(): void {
    const instruction = this.instructions.at(this.done);
    if (instruction && 'deliver' in instruction) this.done++;
    this.step = null;
  }

  onBroadcast(broadcasts: readonly Broadcast[], network: Network): void {
    if (network.kind === 'async') return;
    const post: Network['send'] = (from, message, to = network.robots) => {
      for (const id of to) if (network.robots.includes(id)) this.add(from, id, message);
    };
    const arrive = (flight: Flight) => {
      const { from, to, message } = this.take(flight);
      if (network.liars.includes(from)) network.send(from, message, [to]);
    };
    this.step = broadcasts[0].message.kind;
    for (const { from, message } of broadcasts) post(from, message);
    for (let flight; (flight = this.choose(post)); arrive(flight)) this.time++;
    // The clock waits for correct robots. A liar's message that is still held has missed its step.
    this.time++;
    for (const flight of this.queue)
      if (!flight.isHeld || !network.liars.includes(flight.from)) arrive(flight);
    this.queue = [];
  }

  next(network: Network): Envelope {
    this.beforeChoice();
    const collect = () => {
      for (const envelope of network.inFlight.since(this.envelopesSeen)) {
        const { from, to, message, serial } = envelope;
        this.envelopesSeen = serial + 1;
        const flight = network.robots.includes(to) && this.add(from, to, message);
        if (flight && from !== to) this.envelopes.set(flight, envelope);
        else this.instant.push(envelope);
      }
    };
    collect();
    if (this.instant.length > 0) return this.instant.shift()!;
    const chosen = this.choose((from, message, to) => {
      network.send(
        from,
        message,
        to?.filter((id) => network.robots.includes(id)),
      );
      collect();
    });
    this.time++;
    const flight = chosen ?? this.queue.find(({ isHeld }) => !isHeld) ?? this.queue[0];
    const envelope = this.envelopes.get(this.take(flight))!;
    this.envelopes.delete(flight);
    return envelope;
  }

  private add(from: number, to: number, message: Message): Flight {
    const [serial, sentAt] = [this.serials++, this.time];
    const arrivedAt = from === to ? sentAt : null;
    const flight = { serial, from, to, message, sentAt, arrivedAt, isHeld: false };
    this.flights.push(flight);
    if (arrivedAt === null) this.queue.push(flight);
    return flight;
  }

  private take(flight: Flight): Flight {
    this.queue = this.queue.filter((other) => other !== flight);
    return Object.assign(flight, { arrivedAt: this.time, isHeld: false });
  }

  /** Follows the script up to its next delivery. Null at a tick, or at its end. */
  private choose(send: Network['send']): Flight | null {
    const selected = (wanted: Selector) => this.queue.filter((each) => isSelected(each, wanted));
    for (; this.done < this.instructions.length; this.done++) {
      const instruction = this.instructions[this.done];
      if ('tick' in instruction) {
        this.done++;
        return null;
      }
      if ('send' in instruction) send(instruction.from, instruction.send, instruction.to);
      else if ('hold' in instruction)
        for (const flight of selected(instruction.hold)) flight.isHeld = true;
      else if ('release' in instruction)
        for (const flight of selected(instruction.release)) flight.isHeld = false;
      else if ('postpone' in instruction) {
        const late = selected(instruction.postpone);
        this.queue = [...this.queue.filter((flight) => !late.includes(flight)), ...late];
      } else if (instruction.deliver.serial === undefined) {
        const flight = selected(instruction.deliver).find(({ isHeld }) => !isHeld);
        if (flight) return flight;
      } else {
        const [flight] = selected(instruction.deliver);
        const key = `adversary.messages[${this.done++}]`;
        if (flight) return flight;
        throw new InputError(
          problems.atKey(key, problems.noSuchMessage(instruction.deliver.serial)),
        );
      }
    }
    this.atEnd();
    return null;
  }
}
