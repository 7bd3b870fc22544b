"""A solution to each challenge, as a student would write it from the starter file."""

from math import comb


def vote(ask, lies):
    votes = [0, 0]
    while max(votes) <= lies:
        votes[ask()] += 1
    return votes[True] > lies


def repeat_and_vote(n, lies, contains):
    low, high = 1, n
    while low < high:
        middle = (low + high) // 2
        if vote(lambda: contains(range(low, middle + 1)), lies):  # noqa: B023
            high = middle
        else:
            low = middle + 1
    return low


def binary_search(n, lies, contains):
    return repeat_and_vote(n, 0, contains)


def robust_rs(n, k, lies, same, order=None):
    groups = []
    for item in order or range(n):
        for number, group in enumerate(groups, 1):
            if number == k or vote(lambda: same(group[0], item), lies):  # noqa: B023
                group.append(item)
                break
        else:
            groups.append([item])
    return groups


def rs(n, k, lies, same):
    return robust_rs(n, k, 0, same)


def hidden_k(n, k, lies, same):
    return robust_rs(n, None, 0, same)


def beat_robust_rs(n, k, lies, same):
    groups = []
    for item in range(n):
        against = dict.fromkeys(range(min(len(groups) + 1, k)), 0)  # the place len(groups) is a new group
        while len(against) > 1:
            asked = min((place for place in against if place < len(groups)), key=against.get)
            yes = same(groups[asked][0], item)
            against = {place: count + ((place == asked) != yes) for place, count in against.items()}
            against = {place: count for place, count in against.items() if count <= lies}
        (place,) = against
        if place == len(groups):
            groups.append([])
        groups[place].append(item)
    return groups


def berlekamp(n, lies, contains):
    spare = dict.fromkeys(range(1, n + 1), lies)
    while len(spare) > 1:
        q = 1
        while sum(comb(q, i) for s in spare.values() for i in range(s + 1)) > 2**q:
            q += 1
        sides, loads = ([], []), [0, 0]
        for difference, number in sorted(((comb(q - 1, s), number) for number, s in spare.items()), reverse=True):
            lighter = loads[1] < loads[0]
            sides[lighter].append(number)
            loads[lighter] += difference
        yes = contains(sides[0])
        spare = {number: s - ((number in sides[0]) != yes) for number, s in spare.items()}
        spare = {number: s for number, s in spare.items() if s >= 0}
    return min(spare)


halve_the_weight = berlekamp
