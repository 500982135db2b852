// Notes that the review left to a person. A verdict holds for one hash, so any edit ends it.
import type { Decision, Finding } from '../gate/finding.ts';
import { accountErrors } from '../system/errors/account.ts';
import { changeAccount } from './change.ts';
import type { Ticket } from './state.ts';
import type { Turn } from './turn.ts';

const ID_LENGTH = 8;

export interface ReviewedNote {
  hash: string;
  title: string;
  file?: string;
  decision: Decision;
  findings: Finding[];
}

export function ticketId({ hash }: Pick<Ticket, 'hash'>): string {
  return hash.slice(0, ID_LENGTH);
}

/** The person approved what they were shown. A rule that fires later needs a new verdict. */
function isOutgrown(ticket: Ticket, findings: Finding[]): boolean {
  const wasShown = ({ id }: Finding) => ticket.findings.some((shown) => shown.id === id);
  return ticket.state !== 'rejected' && !findings.every(wasShown);
}

/** Files a ticket for a note marked `review`, once. Returns the note's ticket, if it has one. */
export function fileTicket({ state, record }: Turn, note: ReviewedNote) {
  const { hash, title, file } = note;
  const counted = note.findings.filter(({ severity }) => severity !== 'warning');
  const known = state.tickets.get(hash);
  if (note.decision === 'review' && (!known || isOutgrown(known, counted))) {
    const findings = counted.map(({ id, field, quote, message }) => ({
      id,
      field,
      quote,
      message,
    }));
    record({ type: 'ticket', hash, title, file, findings });
  }
  return state.tickets.get(hash);
}

/** For `check`. A blocked note gets no ticket, so nobody can approve it. */
export async function ticketFor(account: string, note: ReviewedNote, now: number) {
  if (note.decision !== 'review') return undefined;
  const ticket = await changeAccount(account, now, (turn) => fileTicket(turn, note));
  return ticket && { id: ticketId(ticket), state: ticket.state, reason: ticket.reason };
}

export interface Verdict {
  id: string;
  verdict: 'approved' | 'rejected';
  reason: string;
}

export function decideTicket(account: string, now: number, { id, verdict, reason }: Verdict) {
  if (reason.trim() === '') throw accountErrors.REASON_MISSING();
  return changeAccount(account, now, ({ state, record }) => {
    const wanted = id.trim().toLowerCase();
    const tickets = [...state.tickets.values()];
    const ticket = tickets.findLast((known) => [ticketId(known), known.hash].includes(wanted));
    if (!ticket) throw accountErrors.TICKET_UNKNOWN(id);
    record({ type: 'verdict', hash: ticket.hash, verdict, reason: reason.trim() });
    return ticket;
  });
}
