#include "core/model/gap_json.h"

#include "core/model/equation_json.h"

#include <Eigen/Cholesky>

#include <algorithm>

namespace covaria {

namespace {

QJsonObject distributionJson(const GaussianDistribution& distribution) {
    QJsonArray blocks;
    for (const GaussianDistribution::Block& block : distribution.blocks) {
        QJsonArray triangle;
        for (Index j = 0; j < block.precision.cols(); ++j) {
            for (Index i = 0; i <= j; ++i) {
                triangle.append(block.precision(i, j));
            }
        }
        blocks.append(QJsonObject{{"terms", jsonNumbers(block.columns)},
                                  {"mean", jsonNumbers(block.mean)},
                                  {"precision", triangle}});
    }
    return {{"blocks", blocks}};
}

QJsonObject distributionJson(const StructuredDistribution& distribution) {
    QJsonArray mixtures;
    for (const Mixture& mixture : distribution.mixtures) {
        QJsonArray components;
        for (const auto& [weight, mean, variance] : mixture.components) {
            components.append(QJsonObject{{"weight", weight}, {"mean", mean}, {"variance", variance}});
        }
        mixtures.append(QJsonObject{{"components", components}});
    }
    return {{"mixtures", mixtures}, {"subregressions", equationsJson(distribution.equations)}};
}

GaussianDistribution readGaussian(const JsonFields& fields, Index columns) {
    GaussianDistribution distribution;
    Indices covered;
    for (const JsonFields& stored : fields.objects("blocks")) {
        GaussianDistribution::Block block{stored.indices("terms", columns), stored.numbers("mean")};
        const Index size = std::ssize(block.columns);
        const Vector triangle = stored.numbers("precision");
        stored.check(block.mean.size() == size, "mean");
        stored.check(triangle.size() == size * (size + 1) / 2, "precision");
        block.precision.resize(size, size);
        for (Index j = 0; j < size; ++j) {
            block.precision.col(j).head(j + 1) = triangle.segment(j * (j + 1) / 2, j + 1);
            block.precision.row(j).head(j) = triangle.segment(j * (j + 1) / 2, j).transpose();
        }
        stored.check(block.precision.llt().info() == Eigen::Success, "precision");
        covered.insert(covered.end(), block.columns.begin(), block.columns.end());
        distribution.blocks.push_back(std::move(block));
    }
    std::ranges::sort(covered);
    fields.check(covered == firstIndices(columns), "blocks");
    return distribution;
}

StructuredDistribution readStructured(const JsonFields& fields, Index columns) {
    StructuredDistribution distribution;
    for (const JsonFields& stored : fields.objects("mixtures")) {
        std::vector<kernels::GaussianComponent>& components = distribution.mixtures.emplace_back().components;
        for (const JsonFields& component : stored.objects("components")) {
            components.push_back(
                {component.number("weight"), component.number("mean"), component.number("variance")});
            stored.check(components.back().weight > 0 && components.back().variance > 0, "components");
        }
        stored.check(!components.empty() && components.size() <= kernels::maxMixtureComponents, "components");
    }
    fields.check(std::ssize(distribution.mixtures) == columns, "mixtures");
    distribution.equations = readEquations(fields, columns);
    return distribution;
}

}  // namespace

QJsonObject gapModelJson(const GapModel& model) {
    QJsonObject json = std::visit([](const auto& distribution) { return distributionJson(distribution); },
                                  model.distribution);
    json["means"] = jsonNumbers(model.scales.means);
    json["deviations"] = jsonNumbers(model.scales.deviations);
    json["widening"] = model.widening;
    if (!model.exactRelations.empty()) {
        json["exact"] = QJsonObject{{"subregressions", equationsJson(model.exactRelations)}};
    }
    return json;
}

GapModel readGapModel(const JsonFields& fields, Index columns) {
    GapModel model{ColumnScales{fields.numbers("means"), fields.numbers("deviations")},
                   fields.has("blocks") ? RowDistribution(readGaussian(fields, columns))
                                        : RowDistribution(readStructured(fields, columns)),
                   fields.number("widening")};
    fields.check(model.scales.means.size() == columns, "means");
    fields.check(model.scales.deviations.size() == columns, "deviations");
    if (fields.has("exact")) {
        model.exactRelations = readEquations(fields.object("exact"), columns);
    }
    return model;
}

}  // namespace covaria
