#include "core/stats/experiments/polytope.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <utility>

namespace covaria::experiments {

namespace {

/// A point this near a face, in coded units, lies on it.
constexpr double onFace = 1e-9;

/// Between two points that are kept, the sampler takes this many steps for each dimension.
constexpr Index stepsPerDimension = 3;

Matrix asRows(const std::vector<Vector>& points, Index dimensions) {
    return Matrix::NullaryExpr(std::ssize(points), dimensions,
                               [&](Index row, Index j) { return points[row][j]; });
}

}  // namespace

Polytope::Polytope(Index dimensions, const std::vector<Constraint>& constraints)
    : dimensions_(dimensions), vertices_{{Vector::Zero(dimensions)}} {
    for (Index j = 0; j < dimensions; ++j) {
        const std::vector<Vertex> earlier = std::exchange(vertices_, {});
        for (const double side : {-1.0, 1.0}) {
            for (Vertex vertex : earlier) {
                vertex.point[j] = side;
                vertex.faces |= std::uint64_t{1} << faces_.size();
                vertices_.push_back(std::move(vertex));
            }
            faces_.push_back({side * Vector::Unit(dimensions, j), 1});
        }
    }
    for (const Constraint& constraint : constraints) {
        const double length = std::max(constraint.weights.norm(), onFace);
        cut({constraint.weights / length, constraint.bound / length, constraint.equality});
    }
}

/// The test of the double description method: no third vertex lies on all the faces that they share.
bool Polytope::areAdjacent(const Vertex& one, const Vertex& other) const {
    const std::uint64_t shared = one.faces & other.faces;
    return std::popcount(shared) >= dimensions_ - 1 &&
           std::ranges::count_if(vertices_,
                                 [&](const Vertex& third) { return (third.faces & shared) == shared; }) == 2;
}

void Polytope::cut(const Constraint& constraint) {
    const std::uint64_t face = std::uint64_t{1} << faces_.size();
    const std::vector<double> excesses = mapped(vertices_, [&](const Vertex& vertex) {
        return constraint.weights.dot(vertex.point) - constraint.bound;
    });
    const Indices beyond = indicesWhere(std::ssize(vertices_), [&](Index k) { return excesses[k] > onFace; });
    std::vector<Vertex> kept;
    for (std::size_t k = 0; k < vertices_.size(); ++k) {
        const Vertex& vertex = vertices_[k];
        if (std::abs(excesses[k]) <= onFace) {
            kept.push_back({vertex.point, vertex.faces | face});
        } else if (excesses[k] < 0) {
            if (!constraint.equality) {
                kept.push_back(vertex);
            }
            for (const Index outside : beyond) {
                if (const Vertex& other = vertices_[outside]; areAdjacent(vertex, other)) {
                    const double share = excesses[k] / (excesses[k] - excesses[outside]);
                    kept.push_back({vertex.point + share * (other.point - vertex.point),
                                    (vertex.faces & other.faces) | face});
                }
            }
        }
    }
    vertices_ = std::move(kept);
    faces_.push_back(constraint);
}

Matrix Polytope::vertices() const {
    return asRows(mapped(vertices_, &Vertex::point), dimensions_);
}

Matrix Polytope::centres() const {
    std::vector<Vector> points{centroid()};
    const Matrix corners = vertices();
    for (std::size_t face = 0; face < faces_.size(); ++face) {
        const Indices on =
            indicesWhere(corners.rows(), [&](Index k) { return ((vertices_[k].faces >> face) & 1U) != 0; });
        if (on.size() > 2) {
            points.emplace_back(corners(on, Eigen::indexing::all).colwise().mean());
        }
    }
    for (std::size_t k = 0; k < vertices_.size(); ++k) {
        for (const Vertex& other : std::span(vertices_).first(k)) {
            if (areAdjacent(vertices_[k], other)) {
                points.emplace_back((vertices_[k].point + other.point) / 2);
            }
        }
    }
    return asRows(points, dimensions_);
}

Matrix Polytope::sample(Index count, Random& random) const {
    Matrix points(count, dimensions_);
    Vector point = centroid();
    const auto anyVertex = [&]() -> const Vector& {
        return vertices_[random.below(std::ssize(vertices_))].point;
    };
    for (Index step = 0; step < count * stepsPerDimension * dimensions_; ++step) {
        // Between two vertices, a direction keeps every equality.
        Vector direction = anyVertex();
        direction -= anyVertex();
        double back = -infinity;
        double forth = infinity;
        for (const Constraint& face : faces_) {
            const double rate = face.weights.dot(direction);
            const double room = std::max(face.bound - face.weights.dot(point), 0.0);
            forth = rate > onFace ? std::min(forth, room / rate) : forth;
            back = rate < -onFace ? std::max(back, room / rate) : back;
        }
        if (std::isfinite(forth - back)) {
            point += random.uniform(back, forth) * direction;
        }
        points.row(step / (stepsPerDimension * dimensions_)) = point;
    }
    return points;
}

}  // namespace covaria::experiments
