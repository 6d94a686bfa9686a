#include "core/stats/boosting/booster.h"

#include <xgboost/c_api.h>

#include <bit>
#include <cmath>
#include <sstream>

namespace covaria {
namespace {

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
        // Without a link the trees learn the residuals, which single precision holds better.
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

}  // namespace covaria
