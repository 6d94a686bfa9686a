#include "core/stats/boosting/booster.h"

#include "core/base/parallel.h"

#include <xgboost/c_api.h>

#include <algorithm>
#include <bit>
#include <cmath>
#include <limits>
#include <sstream>

namespace covaria::boosting {
namespace {

constexpr Index fewestGapsKept = 10;  ///< With fewer, a column's gaps are filled.

void succeed(int status) {
    if (status != 0) {
        const std::string message = XGBGetLastError();
        throw NumericalError("XGBoost: " + message.substr(0, message.find('\n')));
    }
}

std::string parameterText(double value) {
    std::ostringstream text;
    text.imbue(std::locale::classic());
    text << value;
    return text.str();
}

const char* objectiveOf(Family family) {
    if (family.givesProbability()) {
        return "binary:logistic";
    }
    return family.isMultiplicative() ? "count:poisson" : "reg:squarederror";
}

/// Reads one field of each tree in turn from a model in Universal Binary JSON, where it is a typed array.
class TreeField {
public:
    TreeField(std::string_view model, const std::string& key) : rest_(model), marker_(key + "[$") {}

    std::vector<double> next() {
        const std::size_t found = rest_.find(marker_);
        require(found != std::string_view::npos, "XGBoost's model must describe each tree");
        rest_.remove_prefix(found + marker_.size());
        const char type = rest_.front();
        rest_.remove_prefix(std::string_view("l#L").size());
        std::vector<double> values(take(8));
        for (double& value : values) {
            value = number(type);
        }
        return values;
    }

private:
    double number(char type) {
        switch (type) {
        case 'd':
            return std::bit_cast<float>(static_cast<std::uint32_t>(take(4)));
        case 'l':
            return static_cast<std::int32_t>(take(4));
        case 'L':
            return static_cast<double>(static_cast<std::int64_t>(take(8)));
        default:
            require(type == 'U', "XGBoost's model must hold numbers of a known type");
            return static_cast<double>(take(1));
        }
    }

    std::uint64_t take(std::size_t bytes) {
        std::uint64_t bits = 0;
        for (const char byte : rest_.substr(0, bytes)) {
            bits = (bits << 8U) | static_cast<unsigned char>(byte);
        }
        rest_ = rest_.substr(bytes);
        return bits;
    }

    std::string_view rest_;
    std::string marker_;
};

std::vector<double> cutsAmong(std::vector<double> values, Index bins) {
    std::ranges::sort(values);
    Indices rises;
    for (Index k = 1; k < std::ssize(values); ++k) {
        if (values[k] > values[k - 1]) {
            rises.push_back(k);
        }
    }
    const Index spacing = std::ssize(rises) < bins ? 0 : (std::ssize(values) + bins - 1) / bins;
    std::vector<double> cuts;
    Index previous = 0;
    for (const Index k : rises) {
        if (k - previous >= spacing) {
            const double middle = values[k - 1] / 2 + values[k] / 2;
            cuts.push_back(middle > values[k - 1] ? middle : values[k]);
            previous = k;
        }
    }
    return cuts;
}

BinnedColumn binColumn(std::span<const double> filled, std::span<const double> recorded) {
    BinnedColumn column;
    column.keepsGaps =
        std::ranges::count_if(recorded, [](double value) { return std::isnan(value); }) >= fewestGapsKept;
    const std::span<const double> values = column.keepsGaps ? recorded : filled;
    std::vector<double> sample;
    for (std::size_t row = 0; row < values.size(); row += 1 + values.size() / 10'000) {
        if (!std::isnan(values[row])) {
            sample.push_back(values[row]);
        }
    }
    // On few rows a tree's cost is that of its bins.
    column.cuts = cutsAmong(std::move(sample), std::clamp<Index>(std::ssize(values) / 12, 48, 250));
    column.bins.reserve(values.size());
    for (const double value : values) {
        column.bins.push_back(std::isnan(value)
                                  ? BinnedColumn::gap
                                  : static_cast<std::uint8_t>(std::ranges::upper_bound(column.cuts, value) -
                                                              column.cuts.begin()));
    }
    return column;
}

}  // namespace

Booster::Booster(const BoostingTask& task, const Indices& training, const Indices& held, const Growth& growth,
                 const RunContext& context)
    : task_(task), context_(context), heldRows_(held), training_(matrixOf(training)),
      held_(held.empty() ? Handle(nullptr, XGDMatrixFree) : matrixOf(held)),
      booster_(nullptr, XGBoosterFree) {
    const std::array<DMatrixHandle, 2> matrices{training_.get(), held_.get()};
    BoosterHandle booster = nullptr;
    succeed(XGBoosterCreate(matrices.data(), held_ ? 2 : 1, &booster));
    booster_.reset(booster);
    const std::vector<std::pair<const char*, std::string>> parameters{
        {"verbosity", "0"},
        {"nthread", "1"},
        {"tree_method", "hist"},
        {"objective", objectiveOf(task.family)},
        {"base_score", "0.5"},
        {"seed", std::to_string(context.random().below(1'000'000))},
        {"seed_per_iteration", "1"},
        {"subsample", "0.8"},
        {"max_depth", std::to_string(growth.depth)},
        {"colsample_bynode", parameterText(growth.columnShare)},
        {"min_child_weight", parameterText(growth.leafWeight)},
        {"eta", parameterText(growth.rate)}};
    for (const auto& [name, value] : parameters) {
        succeed(XGBoosterSetParam(booster, name, value.c_str()));
    }
}

Booster::Handle Booster::matrixOf(const Indices& rows) const {
    const std::size_t width = task_.columns.size();
    std::vector<float> cells(rows.size() * width);
    std::vector<float> responses;
    std::vector<float> starts;
    for (const Index row : rows) {
        for (std::size_t k = 0; k < width; ++k) {
            cells[responses.size() * width + k] = task_.bins[task_.columns[k]].bins[row];
        }
        // For the Gaussian the trees learn the residuals, which single precision holds better.
        const bool plain = task_.family.isGaussian();
        responses.push_back(static_cast<float>((task_.y[row] - (plain ? task_.start[row] : 0)) / task_.unit));
        starts.push_back(static_cast<float>(plain ? 0 : task_.start[row] - std::log(task_.unit)));
    }
    DMatrixHandle matrix = nullptr;
    succeed(XGDMatrixCreateFromMat_omp(cells.data(), rows.size(), width, BinnedColumn::gap, &matrix, 1));
    Handle handle(matrix, XGDMatrixFree);
    succeed(XGDMatrixSetFloatInfo(matrix, "label", responses.data(), rows.size()));
    succeed(XGDMatrixSetFloatInfo(matrix, "base_margin", starts.data(), rows.size()));
    return handle;
}

void Booster::grow(Index rounds) {
    for (const Index last = rounds_ + rounds; rounds_ < last; ++rounds_) {
        context_.throwIfCancelled();
        succeed(XGBoosterUpdateOneIter(booster_.get(), static_cast<int>(rounds_), training_.get()));
    }
}

Vector Booster::heldPredictors() const {
    const bst_ulong* shape = nullptr;
    bst_ulong dimensions = 0;
    const float* margins = nullptr;
    succeed(XGBoosterPredictFromDMatrix(
        booster_.get(), held_.get(),
        R"({"type": 1, "training": false, "iteration_begin": 0, "iteration_end": 0, "strict_shape": false})",
        &shape, &dimensions, &margins));
    Vector predictors(std::ssize(heldRows_));
    for (Index k = 0; k < predictors.size(); ++k) {
        predictors[k] = task_.family.isGaussian() ? task_.start[heldRows_[k]] + task_.unit * margins[k]
                                                  : std::log(task_.unit) + margins[k];
    }
    return predictors;
}

Booster::Grown Booster::grown() const {
    bst_ulong size = 0;
    const char* bytes = nullptr;
    succeed(XGBoosterSaveModelToBuffer(booster_.get(), R"({"format": "ubj"})", &size, &bytes));
    const std::string_view model(bytes, size);
    std::array fields{TreeField(model, "left_children"), TreeField(model, "right_children"),
                      TreeField(model, "split_indices"), TreeField(model, "split_conditions"),
                      TreeField(model, "default_left"),  TreeField(model, "loss_changes")};
    Grown result{.gains = Vector::Zero(std::ssize(task_.bins))};
    for (Index round = 0; round < rounds_; ++round) {
        const auto [lows, highs, columns, values, gapsGoLow, gains] =
            std::apply([](auto&... field) { return std::array{field.next()...}; }, fields);
        std::vector<BoostedTrees::Node>& tree = result.trees.trees.emplace_back();
        for (Indices order{0}; tree.size() < order.size();) {
            const Index node = order[tree.size()];
            if (lows[node] < 0) {
                tree.push_back({values[node] * (task_.family.isGaussian() ? task_.unit : 1)});
                continue;
            }
            const Index column = task_.columns[std::lround(columns[node])];
            const auto side = gapsGoLow[node] > 0 ? BoostedTrees::Gaps::Low : BoostedTrees::Gaps::High;
            tree.push_back({task_.bins[column].thresholdAt(values[node]), static_cast<std::int32_t>(column),
                            static_cast<std::int32_t>(order.size()),
                            task_.bins[column].keepsGaps ? side : BoostedTrees::Gaps::AsFilled});
            order.push_back(std::lround(lows[node]));
            order.push_back(std::lround(highs[node]));
            result.gains[column] += gains[node];
        }
    }
    return result;
}

double BinnedColumn::thresholdAt(double bin) const {
    // A split that only sets the gaps apart lies beyond every value, and a model's file holds no infinity.
    if (bin <= 0) {
        return std::numeric_limits<double>::lowest();
    }
    return bin > static_cast<double>(cuts.size()) ? std::numeric_limits<double>::max()
                                                  : cuts[std::lround(std::ceil(bin)) - 1];
}

std::vector<BinnedColumn> binColumns(const Matrix& x, const Origin& origin, const RunContext& context) {
    const bool knowsGaps = origin.recorded != nullptr && !origin.ownParts;
    std::vector<BinnedColumn> columns(x.cols());
    parallelFor(x.cols(), [&](Index j) {
        context.throwIfCancelled();
        columns[j] =
            binColumn(columnOf(x, j), knowsGaps ? columnOf(*origin.recorded, origin[j]) : columnOf(x, j));
    });
    return columns;
}

}  // namespace covaria::boosting
