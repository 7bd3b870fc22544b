"""Minimax."""

from math import comb

from rucc_tui.engine.rucc.solver.budget import Budget
from rucc_tui.engine.rucc.solver.field import Field, State, indices

Memory = dict[object, list[int]]


class Search:
    def __init__(self, field: Field, budget: Budget, memory: Memory | None = None) -> None:
        self.field, self.budget = field, budget
        self.memory: Memory = {} if memory is None else memory

    def lower(self, state: State) -> int:
        field = self.field
        rows = field.rows(state)
        if rows[0].bit_count() > 300:
            return 1
        levels = zip(rows, [*rows[1:], 0], strict=True)
        alive = [(i, slack) for slack, (row, above) in enumerate(levels) for i in indices(row & ~above)]
        best = 0
        for i, need in [each for each in alive if field.kept >> each[0] & 1][-3:]:
            used = 0
            rivals = [(field.joined[i] ^ field.joined[p], s + 1) for p, s in alive if p != i]
            for difference, s in sorted(rivals, key=lambda rival: rival[0].bit_count() / rival[1]):
                if not difference & used:
                    used, need = used | difference, need + s
            best = max(best, need if rivals else 0)
        return best

    def value(self, state: State) -> int:
        q = 0
        while not self.wins(state, q):
            q += 1
        return q

    def wins(self, state: State, q: int) -> bool:
        field = self.field
        if not state & field.kept or (state & field.everything).bit_count() == 1:
            return q >= 0
        if q >= state.bit_count() - 1:
            return True
        if q < 1 or sum((row & field.kept).bit_count() * comb(q, j) for j, row in enumerate(field.rows(state))) > 1 << q:
            return False
        if not (bracket := self.memory.get(state)):
            bracket = self.memory[state] = [self.lower(state), state.bit_count() - 1]
        if not bracket[0] <= q < bracket[1]:
            return q >= bracket[1]
        if self.winning_question(state, q) is None:
            bracket[0] = q + 1
            return False
        bracket[1] = q
        return True

    def winning_question(self, state: State, q: int) -> int | None:
        self.budget.spend()
        field = self.field
        moves = []
        for e in range(len(field.pairs)):
            if field.splits(state, e):
                easy, hard = sorted([field.after(state, e, same) for same in (False, True)], key=int.bit_count)
                moves.append((hard.bit_count(), e, hard, easy))
        return next((e for _, e, a, b in sorted(moves) if self.wins(a, q - 1) and self.wins(b, q - 1)), None)
