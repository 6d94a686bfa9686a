#include "core/stats/experiments/plan.h"

#include "core/stats/experiments/fractions.h"

#include <Eigen/Cholesky>

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <map>
#include <numeric>

namespace covaria::experiments {

namespace {

/// A regular fraction is searched for up to this size. Beyond it, nearly any balanced plan is as good.
constexpr Index largestFraction = 256;

/// A plan that is not orthogonal gets so many more runs than terms, which its t tests need.
constexpr Index spareRuns = 3;

/// Lenth's method needs seven contrasts.
constexpr Index smallestJudgedPlan = 8;

constexpr Index pointsForMoments = 3000;
constexpr Index interiorCandidates = 300;

/// The least mean prediction variance can need settings between the usual three.
constexpr Index levelsForVariance = 11;

bool isPowerOfTwo(Index number) {
    return std::has_single_bit(static_cast<std::size_t>(number));
}

/// Labels from `first` on, in stretches as equal as can be.
Indices evenLabels(Index count, Index groups, Index first) {
    return mapped(firstIndices(count), [&](Index k) { return first + k * groups / count; });
}

Matrix onTopOf(const Matrix& top, const Matrix& bottom) {
    return top.rows() == 0 ? bottom : Matrix(sideBySide(top.transpose(), bottom.transpose()).transpose());
}

/// Block by block, and within each the whole plots and their runs at random.
void randomise(Plan& plan, Index kept, Random random) {
    const Layout& layout = plan.layout;
    const Indices ofRuns = random.permutation(layout.runs());
    const Indices ofPlots = random.permutation(groupCount(layout.wholePlots));
    plan.standardOrder = ascendingOrder(layout.runs(), [&](Index run) {
        return run < kept ? std::array<Index, 3>{-1, 0, run}
                          : std::array{layout.blocks.empty() ? 0 : layout.blocks[run],
                                       ofPlots.empty() ? 0 : ofPlots[layout.wholePlots[run]], ofRuns[run]};
    });
    plan.layout = layout.withRuns(plan.standardOrder);
    std::map<Index, Index> numbers;
    for (Index& plot : plan.layout.wholePlots) {
        plot = numbers.try_emplace(plot, std::ssize(numbers)).first->second;
    }
}

double determinantOf(const Layout& layout, const std::vector<Contrast>& contrasts) {
    const Matrix x =
        sideBySide(blockColumns(layout.blocks, layout.runs()), modelMatrix(contrasts, layout.settings));
    if (ColumnSpace space(x.rows()); std::ssize(space.add(x)) < x.cols()) {
        return 0;
    }
    const Matrix information = x.transpose() * x / static_cast<double>(x.rows());
    return std::exp(2 * information.llt().matrixLLT().diagonal().array().log().mean());
}

}  // namespace

Planner::Planner(PlanRequest request)
    : request_(std::move(request)), polytope_(std::ssize(request_.constrained), request_.constraints),
      contrasts_(contrastsOf(effectsUpTo(request_.order, request_.levels), request_.levels)) {
    if (!request_.constraints.empty() && !polytope_.empty()) {
        const Matrix x = modelMatrix(contrasts_, pointsInRegion(100 + 5 * std::ssize(contrasts_)));
        ColumnSpace space(x.rows());
        space.add(Matrix::Ones(x.rows(), 1));
        contrasts_ = elementsAt(contrasts_, space.add(x));
    }
}

Indices Planner::stuckFactors() const {
    const Matrix corners = polytope_.vertices();
    return elementsAt(request_.constrained,
                      indicesWhere(polytope_.empty() ? 0 : corners.cols(), [&](Index j) {
                          return corners.col(j).maxCoeff() - corners.col(j).minCoeff() < 1e-6;
                      }));
}

Matrix Planner::pointsInRegion(Index count) const {
    Random random(1);
    Matrix points(count, std::ssize(request_.levels));
    for (Index f = 0; f < points.cols(); ++f) {
        const Index levels = request_.levels[f];
        std::ranges::generate(points.col(f), [&] {
            return levels == 0 ? random.uniform(-1, 1) : static_cast<double>(random.below(levels));
        });
    }
    points(Eigen::indexing::all, request_.constrained) = polytope_.sample(count, random);
    return points;
}

Matrix Planner::centreRuns() const {
    Matrix centres = Matrix::Zero(request_.centrePoints, std::ssize(request_.levels));
    centres(Eigen::indexing::all, request_.constrained).rowwise() = polytope_.centroid().transpose();
    for (Index f = 0; f < centres.cols(); ++f) {
        const Index before = centres.rows();
        centres = centres.replicate(std::max<Index>(request_.levels[f], 1), 1).eval();
        for (Index level = 1; level < request_.levels[f]; ++level) {
            centres.col(f).segment(level * before, before).setConstant(static_cast<double>(level));
        }
    }
    return centres;
}

Index Planner::fewestWholePlots() const {
    const auto isHard = [&](const Contrast::Part& part) {
        return std::ranges::count(request_.hardToChange, part.factor) > 0;
    };
    return request_.blocks + std::ranges::count_if(contrasts_, [&](const Contrast& contrast) {
               return std::ranges::all_of(contrast.parts, isHard);
           });
}

Index Planner::fewestRuns() const {
    const Matrix given = onTopOf(request_.earlier.settings, centreRuns());
    ColumnSpace space(given.rows());
    space.add(Matrix::Ones(given.rows(), 1));
    const Index known = std::ssize(space.add(modelMatrix(contrasts_, given)));
    return given.rows() + std::ssize(contrasts_) - known + request_.blocks;
}

bool Planner::isTwoLevel() const {
    return request_.order != Order::Quadratic && request_.constraints.empty() &&
           request_.hardToChange.empty() && request_.earlier.runs() == 0 &&
           std::ranges::max(request_.levels) <= 2;
}

Indices Planner::usualSizes(Index most) const {
    const Index given = request_.earlier.runs() + centreRuns().rows();
    const Index fewest = fewestRuns() - given;
    // Each level of every factor can then have as many runs.
    Index step = std::lcm(request_.order == Order::Quadratic ? 1 : 4, request_.blocks);
    for (const Index levels : request_.levels) {
        step = std::lcm(step, std::max<Index>(levels, 1)) <= fewest + smallestJudgedPlan
                   ? std::lcm(step, std::max<Index>(levels, 1))
                   : step;
    }
    const Index least = request_.hardToChange.empty()
                            ? smallestJudgedPlan
                            : 2 * std::max(request_.wholePlots, fewestWholePlots() + spareRuns);
    Indices sizes;
    for (Index runs = (std::max(fewest, least) + step - 1) / step * step;
         sizes.empty() || given + runs <= most; runs += step) {
        if (runs >= fewest + spareRuns || orthogonalPlan(runs)) {
            sizes.push_back(given + runs);
        }
    }
    return sizes;
}

std::optional<Plan> Planner::orthogonalPlan(Index runs) const {
    const Index factors = std::ssize(request_.levels);
    const auto fraction = Index{1} << std::countr_zero(static_cast<std::size_t>(runs));
    const Index copies = runs / fraction;
    const bool isFull = factors < std::numeric_limits<int>::digits && (Index{1} << factors) <= fraction;
    if (!isTwoLevel() || fraction > largestFraction) {
        return std::nullopt;
    }
    // A part that is repeated is worse than a larger plan, unless it holds every combination.
    const bool blocksAreCopies = request_.blocks == copies;
    std::optional<OrthogonalPlan> found;
    if (copies == 1 ? isPowerOfTwo(request_.blocks) : isFull && (blocksAreCopies || request_.blocks == 1)) {
        found = regularFraction(factors, fraction, blocksAreCopies ? 1 : request_.blocks, request_.order);
    }
    Plan plan{isFull ? Plan::Kind::FullFactorial : Plan::Kind::RegularFraction};
    if (found) {
        plan.layout = {found->layout.settings.replicate(copies, 1), request_.levels,
                       blocksAreCopies && copies > 1 ? evenLabels(runs, copies, 0) : found->layout.blocks};
        plan.resolution =
            isFull ? 0
                   : 3 + (std::ranges::find_if(found->wordLengths, [](Index words) { return words > 0; }) -
                          found->wordLengths.begin());
    } else if (found = plackettBurman(factors, runs);
               found && request_.order == Order::Linear && request_.blocks == 1) {
        plan = {Plan::Kind::PlackettBurman, {found->layout.settings, request_.levels}};
    } else {
        return std::nullopt;
    }
    for (const Index f : indicesWhere(factors, [&](Index g) { return request_.levels[g] > 0; })) {
        plan.layout.settings.col(f) = plan.layout.settings.col(f).cwiseMax(0);
    }
    const Matrix centres = centreRuns();
    plan.layout.settings = onTopOf(plan.layout.settings, centres);
    for (Index k = 0; k < centres.rows() && request_.blocks > 1; ++k) {
        plan.layout.blocks.push_back(k % request_.blocks);
    }
    return plan;
}

std::vector<FactorGroup> Planner::groups() const {
    const auto isHard = [&](Index f) { return std::ranges::count(request_.hardToChange, f) > 0; };
    const bool curved = request_.order == Order::Quadratic;
    const Index ofAmounts = request_.minimisesVariance ? levelsForVariance : 3;
    std::vector<FactorGroup> all;
    for (Index f = 0; f < std::ssize(request_.levels); ++f) {
        if (const Index levels = request_.levels[f]; std::ranges::count(request_.constrained, f) == 0) {
            all.push_back({{f},
                           levels > 0 ? Vector::LinSpaced(levels, 0, static_cast<double>(levels - 1))
                                      : Vector::LinSpaced(curved ? ofAmounts : 2, -1, 1),
                           isHard(f)});
        }
    }
    if (!request_.constrained.empty()) {
        Matrix points = polytope_.vertices();
        if (request_.order != Order::Linear) {
            // Inner points keep every term estimable, whatever the shape of the region.
            Random random(1);
            points = onTopOf(
                onTopOf(points, polytope_.centres()),
                polytope_.sample(request_.minimisesVariance ? interiorCandidates : std::ssize(contrasts_),
                                 random));
        }
        all.push_back({request_.constrained, points, isHard(request_.constrained.front())});
    }
    return all;
}

Plan Planner::optimalPlan(Index runs, const RunContext& context) const {
    const Layout& earlier = request_.earlier;
    const Matrix centres = centreRuns();
    const Index free = runs - earlier.runs() - centres.rows();
    Layout layout{onTopOf(onTopOf(earlier.settings, centres), Matrix::Zero(free, centres.cols())),
                  request_.levels};

    Indices blocks = evenLabels(free, request_.blocks, 0);
    if (!request_.hardToChange.empty()) {
        Index plots = request_.wholePlots;
        // Unless they are given, there are enough to judge by, and of one size if that is possible.
        for (Index count = fewestWholePlots() + spareRuns; plots == 0; ++count) {
            plots = 2 * count > free
                        ? std::clamp(free / 2, fewestWholePlots(), fewestWholePlots() + spareRuns)
                        : (free % count == 0 ? 1 : 0) * count;
        }
        layout.wholePlots = earlier.wholePlots.empty() ? firstIndices(earlier.runs()) : earlier.wholePlots;
        const Indices ofRuns = evenLabels(free, plots, 0);
        blocks = elementsAt(evenLabels(plots, request_.blocks, 0), ofRuns);
        layout.wholePlots =
            concatenated<Index>({layout.wholePlots, evenLabels(free, plots, groupCount(layout.wholePlots))});
    }
    if (request_.blocks > 1 || earlier.runs() > 0) {
        layout.blocks = earlier.blocks.empty() ? Indices(earlier.runs()) : earlier.blocks;
        const Index first = groupCount(layout.blocks);
        for (const Index block : concatenated<Index>(
                 {mapped(firstIndices(centres.rows()), [&](Index k) { return k % request_.blocks; }),
                  blocks})) {
            layout.blocks.push_back(first + block);
        }
    }
    layout.settings =
        optimalSettings({layout, runs - free, groups(), contrasts_,
                         request_.minimisesVariance ? pointsInRegion(pointsForMoments) : Matrix()},
                        context);

    const Indices ranks = groupsOfRows(layout.settings.rowwise().reverse());
    return {Plan::Kind::Optimal, layout.withRuns(ascendingOrder(runs, [&](Index run) {
                return run < earlier.runs() ? -1 : ranks[run];
            }))};
}

Plan Planner::plan(Index runs, const RunContext& context) const {
    const std::optional<Plan> orthogonal =
        isTwoLevel() ? orthogonalPlan(runs - centreRuns().rows()) : std::nullopt;
    Plan chosen = orthogonal ? *orthogonal : optimalPlan(runs, context.part(0, 1));
    randomise(chosen, request_.earlier.runs(), context.part(1, 0).random());
    chosen.determinant = determinantOf(chosen.layout, contrasts_);
    return chosen;
}

}  // namespace covaria::experiments
