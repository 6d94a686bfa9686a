#include "core/stats/boosting/histogram_grower.h"

#include "core/base/power_of_ten.h"

#include <algorithm>
#include <cmath>

namespace covaria::boosting {
namespace {

/// In a larger branch most bins hold a row, and it is quicker to look at all than to note which.
constexpr std::size_t mostRowsOfSparseHistogram = 400;
/// Of a branch's information, with gradients of about 1. A smaller gain is rounding.
constexpr double negligibleSplitGain = 1e-9;
/// Leaves are rounded to this share of the unit, which keeps a saved model short.
constexpr double leafPrecision = 1e-7;

}  // namespace

void BinnedTree::addTo(Vector& sums, const BinnedColumns& bins, const Indices& rows) const {
    // A leaf leads to itself, so that all rows take as many steps, and without a branch.
    struct Step {
        const std::uint8_t* bins;
        std::int32_t firstChild;
        std::int16_t shift;
        std::int16_t firstHigh;
    };
    std::vector<Step> steps;
    Index depth = 0;
    for (std::int32_t k = 0, endOfLevel = 0; k < std::ssize(nodes); ++k) {
        const Node& node = nodes[k];
        const auto shift = static_cast<std::int16_t>(node.gapsGoLow);
        steps.push_back(node.column < 0 ? Step{bins.front().bins.data(), k, 0, 256}
                                        : Step{bins[node.column].bins.data(), node.firstChild, shift,
                                               static_cast<std::int16_t>(node.firstHigh + shift)});
        if (node.column >= 0 && k >= endOfLevel) {
            endOfLevel = node.firstChild;
            ++depth;
        }
    }
    constexpr Index batch = 64;
    for (Index first = 0; first < std::ssize(rows); first += batch) {
        const Index count = std::min(batch, std::ssize(rows) - first);
        std::array<std::int32_t, batch> places{};
        for (Index level = 0; level < depth; ++level) {
            for (Index k = 0; k < count; ++k) {
                const Step& step = steps[places[k]];
                const auto bin = static_cast<std::uint8_t>(step.bins[rows[first + k]] + step.shift);
                places[k] = step.firstChild + static_cast<std::int32_t>(bin >= step.firstHigh);
            }
        }
        for (Index k = 0; k < count; ++k) {
            sums[first + k] += nodes[places[k]].value;
        }
    }
}

std::vector<BoostedTrees::Node> BinnedTree::inUnits(const BinnedColumns& bins, double unit) const {
    const double perStep = powerOfTen(-std::floor(std::log10(unit * leafPrecision)));
    return mapped(nodes, [&](const Node& node) -> BoostedTrees::Node {
        if (node.column < 0) {
            return {std::round(node.value * unit * perStep) / perStep};
        }
        const BinnedColumn& column = bins[node.column];
        const auto side = node.gapsGoLow ? BoostedTrees::Gaps::Low : BoostedTrees::Gaps::High;
        return {column.thresholdAt(node.firstHigh), node.column, node.firstChild,
                column.keepsGaps ? side : BoostedTrees::Gaps::AsFilled};
    });
}

HistogramGrower::HistogramGrower(const BinnedColumns& bins, Indices columns, const Growth& growth,
                                 Random random)
    : bins_(bins), columns_(std::move(columns)), growth_(growth), random_(random) {}

// Neighbouring rows of a log often share a bin, and each sum then waits for the last. Other columns fill that
// time.
template <std::size_t Count>
void HistogramGrower::fillHistograms(std::span<const WeightedRow> rows, const Index* columns) {
    std::array<const std::uint8_t*, Count> bins{};
    const bool sparse = rows.size() <= mostRowsOfSparseHistogram;
    for (std::size_t k = 0; k < Count; ++k) {
        bins[k] = bins_[columns[k]].bins.data();
        histograms_[k].occupied.fill(sparse ? 0 : ~std::uint64_t{0});
    }
    for (const WeightedRow row : rows) {
        for (std::size_t k = 0; k < Count; ++k) {
            const std::uint8_t bin = bins[k][row.row];
            Sums& sums = histograms_[k].sums[bin];
            sums = {sums.gradient + row.gradient, sums.weight + row.weight};
            if (sparse) {
                histograms_[k].occupied[bin / 64] |= std::uint64_t{1} << (bin % 64U);
            }
        }
    }
}

void HistogramGrower::improve(BinnedTree::Node& best, Index column, Histogram& histogram,
                              const Branch& branch) {
    const Sums gaps = std::exchange(histogram.sums[BinnedColumn::gap], {});
    // For each bin that holds a row: its number, and the sums up to it.
    std::array<std::uint8_t, 257>
        held;                          // NOLINT(*-member-init): clearing them would cost more than the rest.
    std::array<float, 257> gradients;  // NOLINT(*-member-init)
    std::array<float, 257> weights;    // NOLINT(*-member-init)
    std::size_t count = 0;
    Sums below;
    for (std::size_t word = 0; 64 * word <= bins_[column].cuts.size(); ++word) {
        for (std::uint64_t bits = histogram.occupied[word]; bits != 0; bits &= bits - 1) {
            const std::size_t bin = 64 * word + std::countr_zero(bits);
            const Sums own = std::exchange(histogram.sums[bin], {});
            below = {below.gradient + own.gradient, below.weight + own.weight};
            held[count] = static_cast<std::uint8_t>(bin);
            gradients[count] = below.gradient;
            weights[count] = below.weight;
            count += static_cast<std::size_t>(own.weight > 0);
        }
    }
    if (count == 0) {
        return;
    }
    const auto gradient = static_cast<float>(branch.gradient);
    const auto weight = static_cast<float>(branch.weight);
    const auto penalty = static_cast<float>(growth_.penalty);
    const auto least = static_cast<float>(growth_.leafWeight * (1 - 1e-4));
    const auto scoreOf = [&](float lowGradient, float lowWeight) {
        const float highGradient = gradient - lowGradient;
        const float highWeight = weight - lowWeight;
        const float low = std::max(lowWeight, least) + penalty;
        const float high = std::max(highWeight, least) + penalty;
        return static_cast<float>(std::min(lowWeight, highWeight) >= least) *
               (lowGradient * lowGradient * high + highGradient * highGradient * low) / (low * high);
    };
    const auto offer = [&](float score, int firstHigh, bool gapsGoLow) {
        if (score > best.value) {
            best = {score, static_cast<std::int32_t>(column), 0, static_cast<std::uint8_t>(firstHigh),
                    gapsGoLow};
        }
    };
    const auto tryCutAfter = [&](std::size_t k, int firstHigh) {
        // A branch that met no gap sends them the way of most of its rows.
        offer(scoreOf(gradients[k], weights[k]), firstHigh, gaps.weight == 0 && 2 * weights[k] > weight);
        if (gaps.weight > 0) {
            offer(scoreOf(gradients[k] + gaps.gradient, weights[k] + gaps.weight), firstHigh, true);
        }
    };
    if (gaps.weight > 0) {
        offer(scoreOf(below.gradient, below.weight), BinnedColumn::gap, false);
    }
    if (cutsAtRandom_ && count > 1) {
        const auto firstHigh = static_cast<int>(held[0] + 1 + random_.below(held[count - 1] - held[0]));
        tryCutAfter(std::lower_bound(held.begin(), held.begin() + count, firstHigh) - held.begin() - 1,
                    firstHigh);
        return;
    }
    // The scores come first and without a branch, so that the compiler takes several at a time.
    std::array<float, 257> scores;  // NOLINT(*-member-init)
    for (std::size_t k = 0; k < count; ++k) {
        scores[k] = scoreOf(gradients[k], weights[k]);
    }
    for (std::size_t k = 0; k + 1 < count; ++k) {
        if (gaps.weight > 0 || scores[k] > best.value) {
            tryCutAfter(k, (held[k] + held[k + 1] + 1) / 2);
        }
    }
}

BinnedTree::Node HistogramGrower::bestSplit(const Branch& branch) {
    const double unsplit = branch.gradient * branch.gradient / (branch.weight + growth_.penalty);
    BinnedTree::Node best{unsplit * (1 + 1e-5) + negligibleSplitGain * branch.weight};
    const Index total = std::ssize(columns_);
    const Index offered =
        std::clamp<Index>(std::lround(growth_.columnShare * static_cast<double>(total)), 1, total);
    // Columns that are constant in the branch must not make a leaf of it, so a second draw may follow.
    for (Index first = 0, end = offered; first < end;) {
        const Index count = std::min<Index>(columnsAtOnce, end - first);
        for (Index k = first; k < first + count; ++k) {
            std::swap(columns_[k], columns_[k + random_.below(total - k)]);
        }
        constexpr std::array fillers{&HistogramGrower::fillHistograms<1>, &HistogramGrower::fillHistograms<2>,
                                     &HistogramGrower::fillHistograms<3>,
                                     &HistogramGrower::fillHistograms<4>};
        (this->*fillers[count - 1])(branch.rows, &columns_[first]);
        for (Index k = 0; k < count; ++k) {
            improve(best, columns_[first + k], histograms_[k], branch);
        }
        first += count;
        end = first == offered && best.column < 0 ? std::min(2 * offered, total) : end;
    }
    best.value -= unsplit;
    return best;
}

std::pair<HistogramGrower::Branch, HistogramGrower::Branch>
HistogramGrower::divide(const Branch& branch, const BinnedTree::Node& split) {
    const std::uint8_t* bins = bins_[split.column].bins.data();
    const BinnedTree::Node rule = split;
    WeightedRow* low = branch.rows.data();
    WeightedRow* high = highRows_.data();
    double highGradient = 0;
    double highWeight = 0;
    for (const WeightedRow row : branch.rows) {
        const int isHigh = static_cast<int>(rule.isHigh(bins[row.row]));
        *low = row;
        *high = row;
        low += 1 - isHigh;
        high += isHigh;
        highGradient += static_cast<float>(isHigh) * row.gradient;
        highWeight += static_cast<float>(isHigh) * row.weight;
    }
    std::copy(highRows_.data(), high, low);
    const std::size_t lows = low - branch.rows.data();
    return {{branch.rows.first(lows), branch.gradient - highGradient, branch.weight - highWeight,
             branch.depth + 1},
            {branch.rows.subspan(lows), highGradient, highWeight, branch.depth + 1}};
}

BinnedTree HistogramGrower::grow(std::span<WeightedRow> rows) {
    cutsAtRandom_ = random_.uniform() < growth_.randomCutShare;
    highRows_.resize(rows.size());
    std::vector<Branch> branches{{rows}};
    for (const WeightedRow& row : rows) {
        branches.front().gradient += row.gradient;
        branches.front().weight += row.weight;
    }
    BinnedTree tree;
    while (tree.nodes.size() < branches.size()) {
        const Branch branch = branches[tree.nodes.size()];
        const bool maySplit =
            branch.depth < growth_.depth && branch.rows.size() > 1 && branch.weight >= 2 * growth_.leafWeight;
        BinnedTree::Node node = maySplit ? bestSplit(branch) : BinnedTree::Node();
        if (node.column < 0) {
            const double step = branch.rows.empty() ? 0 : branch.gradient / (branch.weight + growth_.penalty);
            node.value = growth_.rate * std::clamp(step, -growth_.longestStep, growth_.longestStep);
        } else {
            node.firstChild = static_cast<std::int32_t>(branches.size());
            const auto [low, high] = divide(branch, node);
            branches.insert(branches.end(), {low, high});
        }
        tree.nodes.push_back(node);
    }
    return tree;
}

}  // namespace covaria::boosting
