#include "core/search/OpenEntry.h"

#include <algorithm>
#include <array>

namespace pathsmith {

// A merge sort in which no branch depends on a comparison. Half of those would be mispredicted,
// which is where std::sort spends its time.

namespace {

constexpr std::size_t fewEntries = 4;
constexpr bool intoSpare = true;

/// Each entry's place is the number of those that come after it. `to` may be `from`.
void sortFew(const OpenEntry *from, OpenEntry *to, std::size_t count)
{
    std::array<OpenEntry, fewEntries> entries;
    for (std::size_t index = 0; index < fewEntries; ++index)
        entries[index] = from[std::min(index, count - 1)];
    std::array<std::size_t, fewEntries> places = {};
    for (std::size_t one = 0; one < fewEntries; ++one) {
        for (std::size_t other = one + 1; other < fewEntries; ++other) {
            const auto isBefore = std::size_t(entries[one].isBefore(entries[other]));
            places[one] += isBefore & std::size_t(other < count);
            places[other] += 1 - isBefore;
        }
    }
    for (std::size_t index = 0; index < count; ++index)
        to[places[index]] = entries[index];
}

/// Works from both ends at once. Neither can use up a half before they meet.
void mergeHalves(const OpenEntry *from, OpenEntry *to, std::size_t count)
{
    const OpenEntry *left = from;
    const OpenEntry *right = from + count / 2;
    const OpenEntry *leftEnd = right;
    const OpenEntry *rightEnd = from + count;
    OpenEntry *toEnd = to + count;
    for (std::size_t turn = count / 2; turn > 0; --turn) {
        const bool takesRight = left->isBefore(*right);
        *to++ = *(takesRight ? right : left);
        right += std::size_t(takesRight);
        left += std::size_t(!takesRight);
        const bool takesLeft = leftEnd[-1].isBefore(rightEnd[-1]);
        *--toEnd = (takesLeft ? leftEnd : rightEnd)[-1];
        leftEnd -= std::size_t(takesLeft);
        rightEnd -= std::size_t(!takesLeft);
    }
    if (count % 2 != 0)
        *to = *(left < leftEnd ? left : right);
}

/// The result is in `spare` if it `moves`, and otherwise in `entries`.
void mergeSort(OpenEntry *entries, OpenEntry *spare, std::size_t count, bool moves)
{
    OpenEntry *to = moves ? spare : entries;
    if (count <= fewEntries) {
        sortFew(entries, to, count);
        return;
    }
    const std::size_t half = count / 2;
    OpenEntry *halves = moves ? entries : spare;
    if (count <= 2 * fewEntries) {
        sortFew(entries, halves, half);
        sortFew(entries + half, halves + half, count - half);
    } else {
        mergeSort(entries, spare, half, !moves);
        mergeSort(entries + half, spare + half, count - half, !moves);
    }
    mergeHalves(halves, to, count);
}

} // namespace

void sortEntries(std::span<OpenEntry> entries, std::span<OpenEntry> sorted)
{
    if (!entries.empty())
        mergeSort(entries.data(), sorted.data(), entries.size(), intoSpare);
}

} // namespace pathsmith
