#pragma once

#include "core/stats/drivers/verdict.h"
#include "core/stats/roles/plant.h"

#include <map>

namespace covaria::roles {

/// A reading that tells much about the response, and yet is no lever of it.
struct Follower {
    Index term = 0;
    drivers::Reason role = drivers::Reason::Companion;  ///< Or a consequence.
    /// What a companion follows. Of a consequence: the causes that reach it only through the response.
    Indices witnesses;
};

struct Dependencies {
    std::vector<Follower> followers;
    /// For each reading that other terms mostly explain, and are known to come before: those terms.
    std::map<Index, Indices> parents;
};

/// By conditional independence within one row. A consequence is independent of the response's causes, once
/// the response is known. A reading that follows other columns is a driver if it screens them off from the
/// response, and a companion if they keep effects of their own beside it.
Dependencies findFollowers(const Plant& plant, const Prewhitening& ofResponse, const RunContext& context);

}  // namespace covaria::roles
