#include "core/study/rules.h"

#include "core/data/column_lists.h"
#include "core/study/marks.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <algorithm>
#include <set>

namespace covaria::study {

Rules::Rules(const Table& table, const Design& design, const Settings& settings)
    : table_(table), sources_(design.sources), names_(design.terms.names()),
      knowledge_{design.terms.termOfColumn()} {
    marks_ = elementsAt(marksOf(table, settings), sources_);
    addMarks(marks_, knowledge_);
    if (const PlantStages stages = stagesOf(table, settings.list("stage")); !stages.names.isEmpty()) {
        knowledge_.plantStages = elementsAt(stages.ofColumns, sources_);
    }
    for (const QString& line : settings.list("keep-free")) {
        keepFree(line);
    }
    for (const QString& line : settings.list("forbid")) {
        forbid(line);
    }
    for (const QString& line : settings.list("impose")) {
        impose(line);
    }
    if (settings.has("structure")) {
        reuse(settings.text("structure"));
    }
    warnings_.removeDuplicates();
}

bool Rules::isName(const QString& name) const {
    return names_.contains(name) || table_.find(name);
}

/// A category stands for all of its indicators.
Indices Rules::designColumnsNamed(const QString& name) {
    if (names_.contains(name)) {
        return {names_.indexOf(name)};
    }
    const Index column = table_.indexOf(name);
    Indices columns = indicesWhere(names_.size(), [&](Index j) { return sources_[j] == column; });
    if (columns.empty()) {
        warnings_ << Tr::tr(
                         "%1 is not among the explanatory columns, so the rules that name it do not apply.")
                         .arg(quoted(name));
    }
    return columns;
}

std::pair<Indices, Indices> Rules::pairIn(const QString& line) {
    const QStringList pair = splitNames(line, ",", [this](const QString& name) { return isName(name); });
    if (pair.size() != 2 || pair[0] == pair[1]) {
        throw usageError(
            Tr::tr("The link %1 cannot be read. Write it as two columns, such as “A, B”.").arg(quoted(line)));
    }
    return {designColumnsNamed(pair[0]), designColumnsNamed(pair[1])};
}

void Rules::keepFree(const QString& line) {
    for (const QString& name : splitNames(line, ",", [this](const QString& text) { return isName(text); })) {
        for (const Index j : designColumnsNamed(name)) {
            knowledge_.keptFree.push_back(j);
            freeingLines_[j] = line;
        }
    }
}

void Rules::forbid(const QString& line) {
    const auto [ones, others] = pairIn(line);
    for (const Index one : ones) {
        for (const Index other : others) {
            knowledge_.forbidden.emplace_back(one, other);
        }
    }
}

void Rules::impose(const QString& line) {
    const QStringList names = splitNames(line, "=+,", [this](const QString& name) { return isName(name); });
    if (names.size() < 2 || !line.trimmed().sliced(names.first().size()).trimmed().startsWith(u'=')) {
        throw usageError(
            Tr::tr("The sub-regression %1 cannot be read. Write it as “A = B + C”, without coefficients.")
                .arg(quoted(line)));
    }
    const Indices responses = designColumnsNamed(names.first());
    std::set<Index> chosen;
    bool complete = !responses.empty();
    for (const QString& name : names.sliced(1)) {
        const Indices columns = designColumnsNamed(name);
        chosen.insert(columns.begin(), columns.end());
        complete = complete && !columns.empty();
    }
    const Indices predictors(chosen.begin(), chosen.end());
    for (const Index response : complete ? responses : Indices()) {
        if (const QString reason = objection(response, predictors); !reason.isEmpty()) {
            throw usageError(Tr::tr("%1 cannot be imposed: %2").arg(quoted(line), reason));
        }
        knowledge_.imposed[response] = predictors;
        imposingLines_[response] = line;
    }
}

QString Rules::objection(Index response, const Indices& predictors) const {
    const QString name = quoted(names_[response]);
    if (predictors.size() > correg::predictorLimit) {
        return Tr::tr("a sub-regression has at most %1 predictors.").arg(correg::predictorLimit);
    }
    if (std::ranges::count(knowledge_.keptFree, response) > 0) {
        return Tr::tr("%1 is kept free.").arg(name);
    }
    const auto crossing = [&](Index column) {
        return Tr::tr("%1 cannot both explain and be explained.").arg(quoted(names_[column]));
    };
    for (const auto& [other, itsPredictors] : knowledge_.imposed) {
        if (other == response && itsPredictors != predictors) {
            return Tr::tr("%1 already has another sub-regression imposed.").arg(name);
        }
        if (std::ranges::count(itsPredictors, response) > 0) {
            return crossing(response);
        }
    }
    for (const Index predictor : predictors) {
        if (predictor == response || knowledge_.imposed.contains(predictor)) {
            return crossing(predictor);
        }
        if (knowledge_.comesBefore(response, predictor)) {
            return Tr::tr("according to your marks, %1 comes before %2.")
                .arg(name, quoted(names_[predictor]));
        }
        if (knowledge_.termOfColumn[predictor] == knowledge_.termOfColumn[response]) {
            return Tr::tr("the categories of one column never explain each other.");
        }
        if (std::ranges::any_of(knowledge_.forbidden, [&](const auto& link) {
                return std::minmax(link.first, link.second) == std::minmax(predictor, response);
            })) {
            return Tr::tr("the link between %1 and %2 is forbidden.").arg(name, quoted(names_[predictor]));
        }
    }
    return {};
}

void Rules::reverse(const QString& line, const correg::Structure& structure) {
    if (reuses_) {
        throw usageError(Tr::tr("A saved structure is used as it is, so nothing in it can be swapped. Start "
                                "from it instead (--start-from)."));
    }
    const auto [ones, others] = pairIn(line);
    for (const Index one : ones) {
        for (const Index other : others) {
            const auto [response, predictor] =
                structure[one].empty() ? std::pair(other, one) : std::pair(one, other);
            if (std::ranges::count(structure[response], predictor) > 0) {
                Indices turned = reversedPredictors(structure, response, predictor);
                std::erase_if(turned, [&](Index j) {
                    return knowledge_.termOfColumn[j] == knowledge_.termOfColumn[predictor];
                });
                impose(imposition(names_, predictor, turned));
                return;
            }
        }
    }
    throw usageError(Tr::tr("%1 cannot be swapped: neither column explains the other in the structure found "
                            "under your other rules.")
                         .arg(quoted(line)));
}

correg::Structure Rules::structureOf(const model::SavedStructure& saved) {
    const auto positionOf = [&](const QString& name) {
        const std::optional<Index> column = names_.contains(name) ? std::nullopt : table_.find(name);
        return names_.indexOf(column ? table_.columns[*column].name : name);
    };
    correg::Structure structure(names_.size());
    QStringList absent;
    Index dropped = 0;
    for (const model::SavedStructure::Equation& equation : saved.equations) {
        const Index before = absent.size();
        std::set<Index> predictors;
        for (const QString& name : equation.predictors + QStringList(equation.response)) {
            if (positionOf(name) < 0) {
                absent << quoted(name);
            }
        }
        std::ranges::transform(equation.predictors, std::inserter(predictors, predictors.end()), positionOf);
        if (predictors.size() > correg::predictorLimit) {
            throw dataError(Tr::tr("The saved sub-regression of %1 has more than %2 predictors.")
                                .arg(quoted(equation.response), formatCount(correg::predictorLimit)));
        }
        if (absent.size() == before) {
            structure[positionOf(equation.response)].assign(predictors.begin(), predictors.end());
        } else {
            ++dropped;
        }
    }
    absent.removeDuplicates();
    if (dropped > 0) {
        warnings_ << Tr::tr("%Ln of the %1 saved sub-regressions {was|were} left out, because these columns "
                            "are not among the explanatory columns: %2.",
                            nullptr, dropped)
                         .arg(formatCount(std::ssize(saved.equations)), formatList(absent));
    }
    return structure;
}

void Rules::reuse(const QString& path) {
    const model::SavedStructure saved = model::loadStructure(path);
    if (!saved.equations.empty() && std::ranges::none_of(saved.equations, [&](const auto& equation) {
            return isName(equation.response);
        })) {
        throw dataError(Tr::tr("%1 has none of the redundant columns of the structure %2, such as %3.")
                            .arg(table_.name, path, quoted(saved.equations.front().response)));
    }
    const correg::Structure structure = structureOf(saved);
    for (Index response = 0; response < names_.size(); ++response) {
        const Indices predictors(structure[response].begin(), structure[response].end());
        if (predictors.empty()) {
            continue;
        }
        if (const QString reason = objection(response, predictors); reason.isEmpty()) {
            knowledge_.imposed[response] = predictors;
        } else {
            warnings_ << Tr::tr("The saved sub-regression of %1 was left out: %2")
                             .arg(quoted(names_[response]), reason);
        }
    }
    knowledge_.keptFree =
        indicesWhere(names_.size(), [&](Index j) { return !knowledge_.imposed.contains(j); });
    reuses_ = true;
}

QString imposition(const QStringList& names, Index response, const Indices& predictors) {
    return names[response] + " = " + mapped<QList>(predictors, [&](Index j) { return names[j]; }).join(" + ");
}

Indices reversedPredictors(const correg::Structure& structure, Index response, Index predictor) {
    Indices predictors(structure[response].begin(), structure[response].end());
    std::ranges::replace(predictors, predictor, response);
    std::ranges::sort(predictors);
    return predictors;
}

model::SavedStructure namedStructure(const QStringList& names, const correg::Structure& structure) {
    model::SavedStructure saved;
    for (Index response = 0; response < names.size(); ++response) {
        if (!structure[response].empty()) {
            saved.equations.push_back(
                {names[response], mapped<QList>(structure[response], [&](Index j) { return names[j]; })});
        }
    }
    return saved;
}

}  // namespace covaria::study
