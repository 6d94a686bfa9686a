#pragma once

#include "core/base/matrix.h"
#include "core/base/random.h"

#include <cstdint>

namespace covaria::experiments {

/// On coded amounts: their weighted sum is at most the bound, or equals it.
struct Constraint {
    Vector weights;
    double bound = 0;
    bool equality = false;
};

/// What some constraints leave of the cube from -1 to 1.
class Polytope {
public:
    /// A cube has 2^dimensions vertices, and each vertex keeps one bit for each face.
    static constexpr Index mostDimensions = 12;
    static constexpr Index mostConstraints = 32;

    Polytope(Index dimensions, const std::vector<Constraint>& constraints);

    bool empty() const { return vertices_.empty(); }

    /// Each of these gives a row for each point.
    Matrix vertices() const;

    /// The centres of its edges, of its faces and of the whole.
    Matrix centres() const;

    /// Nearly uniform, by the hit-and-run sampler.
    Matrix sample(Index count, Random& random) const;

    Vector centroid() const { return vertices().colwise().mean(); }

private:
    struct Vertex {
        Vector point;
        std::uint64_t faces = 0;
    };

    bool areAdjacent(const Vertex& one, const Vertex& other) const;
    void cut(const Constraint& constraint);

    Index dimensions_;
    std::vector<Constraint> faces_;
    std::vector<Vertex> vertices_;
};

}  // namespace covaria::experiments
