#include "tests/core/stats/correg/structures.h"

namespace covaria::test {
namespace {

std::vector<Structure> withEachChoice(const std::vector<Structure>& structures, Index column, unsigned free) {
    std::vector<Structure> extended;
    for (unsigned subset = free; subset != 0; subset = (subset - 1) & free) {
        for (Structure structure : structures) {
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

std::vector<Structure> allStructures(Index d) {
    std::vector<Structure> all;
    for (unsigned free = 1; free < 1U << d; ++free) {
        std::vector<Structure> partial{Structure(d)};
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
