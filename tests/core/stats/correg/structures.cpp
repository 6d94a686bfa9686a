#include "tests/core/stats/correg/structures.h"

namespace covaria::test {
namespace {

std::vector<correg::Structure> withEachChoice(const std::vector<correg::Structure>& structures, Index column,
                                              unsigned free) {
    std::vector<correg::Structure> extended;
    for (unsigned subset = free; subset != 0; subset = (subset - 1) & free) {
        for (correg::Structure structure : structures) {
            for (Index j = 0; j < std::ssize(structure); ++j) {
                if ((subset >> j & 1U) != 0) {
                    structure[column].push_back(j);
                }
            }
            extended.push_back(structure);
        }
    }
    return extended;
}

}  // namespace

std::vector<correg::Structure> allStructures(Index d) {
    std::vector<correg::Structure> all;
    for (unsigned free = 1; free < 1U << d; ++free) {
        std::vector<correg::Structure> partial{correg::Structure(d)};
        for (Index column = 0; column < d; ++column) {
            if ((free >> column & 1U) == 0) {
                partial = withEachChoice(partial, column, free);
            }
        }
        all.insert(all.end(), partial.begin(), partial.end());
    }
    return all;
}

}  // namespace covaria::test
