#include "core/stats/experiments/fractions.h"

#include "core/base/random.h"

#include <algorithm>
#include <bit>
#include <cstdint>
#include <utility>

namespace covaria::experiments {

namespace {

/// A column of a regular fraction: the set of basic factors whose product it is.
using Word = unsigned;

constexpr int aberrationStarts = 40;
constexpr int blockingTries = 500;

std::int64_t signOf(Word column, Word run) {
    return std::popcount(column & run) % 2 == 0 ? 1 : -1;
}

/// Lowering the third to the sixth power of the runs' sums, in that order, lowers the aberration (Xu 2003).
std::array<std::int64_t, 4> powerMoments(const std::vector<std::int64_t>& sums) {
    std::array<std::int64_t, 4> moments{};
    for (const std::int64_t sum : sums) {
        std::int64_t power = sum * sum;
        std::ranges::for_each(moments, [&](std::int64_t& moment) { moment += power *= sum; });
    }
    return moments;
}

std::vector<std::int64_t> sumsOfRuns(const std::vector<Word>& columns, Word runs) {
    std::vector<std::int64_t> sums(runs);
    for (Word run = 0; run < runs; ++run) {
        std::ranges::for_each(columns, [&](Word column) { sums[run] += signOf(column, run); });
    }
    return sums;
}

/// Swaps the columns from `first` on with the spare ones, for as long as that helps.
void lowerAberration(std::vector<Word>& columns, std::size_t first, std::vector<Word> spare, Word runs) {
    std::vector<std::int64_t> sums = sumsOfRuns(columns, runs);
    std::vector<std::int64_t> tried(runs);
    for (std::array<std::int64_t, 4> best = powerMoments(sums), before{};
         std::exchange(before, best) != best;) {
        for (Word& column : std::span(columns).subspan(first)) {
            for (Word& other : spare) {
                for (Word run = 0; run < runs; ++run) {
                    tried[run] = sums[run] - signOf(column, run) + signOf(other, run);
                }
                if (const auto moments = powerMoments(tried); moments < best) {
                    best = moments;
                    sums = tried;
                    std::swap(column, other);
                }
            }
        }
    }
}

std::vector<Word> leastAberrantColumns(std::size_t factors, Word runs) {
    std::vector<Word> basic;
    std::vector<Word> products;
    for (Word word = 1; word < runs; ++word) {
        (std::has_single_bit(word) ? basic : products).push_back(word);
    }
    if (factors <= basic.size()) {
        basic.resize(factors);
        return basic;
    }
    Random random(1);
    std::vector<Word> best;
    for (int start = 0; start < aberrationStarts; ++start) {
        random.shuffle(products);
        if (start % 2 == 0) {
            // Products of an odd number of factors give resolution IV, which swaps alone seldom reach.
            std::ranges::stable_partition(products, [](Word word) { return std::popcount(word) % 2 == 1; });
        }
        const auto firstSpare = products.begin() + static_cast<Index>(factors - basic.size());
        std::vector<Word> columns = concatenated<Word>({basic, {products.begin(), firstSpare}});
        lowerAberration(columns, basic.size(), {firstSpare, products.end()}, runs);
        if (best.empty() || powerMoments(sumsOfRuns(columns, runs)) < powerMoments(sumsOfRuns(best, runs))) {
            best = columns;
        }
    }
    return best;
}

/// For each number of letters up to 6, how many sets of so many columns have each product.
std::array<Indices, 7> productCounts(const std::vector<Word>& columns, Word runs) {
    std::array<Indices, 7> counts;
    counts.fill(Indices(runs));
    counts[0][0] = 1;
    for (const Word column : columns) {
        for (std::size_t letters = counts.size() - 1; letters > 0; --letters) {
            for (Word word = 0; word < runs; ++word) {
                counts[letters][word ^ column] += counts[letters - 1][word];
            }
        }
    }
    return counts;
}

/// Those whose contrasts hide the fewest main effects, then interactions of two factors, then of three.
std::pair<std::vector<Word>, std::array<Index, 4>> blockGenerators(const std::array<Indices, 7>& counts,
                                                                   Index blocks) {
    Random random(1);
    std::pair<std::vector<Word>, std::array<Index, 4>> best;
    for (int attempt = 0; attempt < blockingTries; ++attempt) {
        std::vector<Word> generators;
        std::vector<Word> contrasts{0};
        std::array<Index, 4> hidden{};
        while (std::ssize(contrasts) < blocks) {
            generators.push_back(static_cast<Word>(random.below(std::ssize(counts[0]))));
            for (const Word word :
                 mapped(contrasts, [&](Word earlier) { return earlier ^ generators.back(); })) {
                contrasts.push_back(word);
                std::ranges::transform(
                    hidden, counts, hidden.begin(),
                    [word](Index sum, const Indices& ofSize) { return sum + ofSize[word]; });
            }
        }
        best = attempt == 0 || hidden < best.second ? std::pair(generators, hidden) : best;
    }
    return best;
}

bool isOddPrime(Index number) {
    return number > 2 && std::ranges::none_of(indicesBetween(2, number),
                                              [&](Index divisor) { return number % divisor == 0; });
}

/// A border of ones around the quadratic characters of the differences, modulo a prime.
Matrix conferenceMatrix(Index prime) {
    Vector characters = Vector::Constant(prime, -1);
    for (Index k = 0; k < prime; ++k) {
        characters[k * k % prime] = k == 0 ? 0 : 1;
    }
    Matrix matrix = Matrix::Ones(prime + 1, prime + 1);
    matrix.col(0).setConstant(characters[prime - 1]);
    matrix(0, 0) = 0;
    matrix.bottomRightCorner(prime, prime) = Matrix::NullaryExpr(
        prime, prime, [&](Index i, Index j) { return characters[(j - i + prime) % prime]; });
    return matrix;
}

Matrix ofFourBlocks(const Matrix& first, const Matrix& second) {
    Matrix whole(2 * first.rows(), 2 * first.rows());
    whole << first, second, second, -first;
    return whole;
}

// NOLINTNEXTLINE(misc-no-recursion): the size halves each time.
Matrix hadamardMatrix(Index size) {
    if (size % 4 != 0) {
        return {};
    }
    if (isOddPrime(size - 1)) {
        return conferenceMatrix(size - 1) + Matrix::Identity(size, size);
    }
    if (const Index half = size / 2; isOddPrime(half - 1) && half % 4 == 2) {
        const Matrix core = conferenceMatrix(half - 1);
        return ofFourBlocks(core + Matrix::Identity(half, half), core - Matrix::Identity(half, half));
    }
    const Matrix half = hadamardMatrix(size / 2);
    return half.size() == 0 ? half : ofFourBlocks(half, half);
}

}  // namespace

std::optional<OrthogonalPlan> regularFraction(Index factors, Index runs, Index blocks, Order order) {
    if (factors >= runs || order == Order::Quadratic) {
        return std::nullopt;
    }
    const std::vector<Word> columns = leastAberrantColumns(factors, static_cast<Word>(runs));
    const std::array<Indices, 7> counts = productCounts(columns, static_cast<Word>(runs));
    const auto [generators, hidden] = blockGenerators(counts, blocks);
    if (hidden[0] + hidden[1] > 0 ||
        (order == Order::Interactions && counts[3][0] + counts[4][0] + hidden[2] > 0)) {
        return std::nullopt;
    }
    // The first run has every basic factor low.
    const auto last = static_cast<Word>(runs - 1);
    OrthogonalPlan plan{{Matrix::NullaryExpr(runs, factors,
                                             [&](Index run, Index f) {
                                                 return static_cast<double>(
                                                     signOf(columns[f], last - static_cast<Word>(run)));
                                             }),
                         Indices(factors)},
                        {counts[3][0], counts[4][0], counts[5][0], counts[6][0]}};
    plan.layout.blocks.resize(blocks > 1 ? runs : 0);
    for (const Word generator : generators) {
        for (Word run = 0; Index & block : plan.layout.blocks) {
            block = 2 * block + (signOf(generator, run++) < 0 ? 1 : 0);
        }
    }
    return plan;
}

std::optional<OrthogonalPlan> plackettBurman(Index factors, Index runs) {
    const Matrix hadamard = factors < runs ? hadamardMatrix(runs) : Matrix();
    if (hadamard.size() == 0) {
        return std::nullopt;
    }
    return OrthogonalPlan{{hadamard.col(0).asDiagonal() * hadamard.middleCols(1, factors), Indices(factors)}};
}

}  // namespace covaria::experiments
