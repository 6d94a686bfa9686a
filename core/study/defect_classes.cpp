#include "core/study/defect_classes.h"

#include "core/base/errors.h"
#include "core/base/statistics.h"
#include "core/data/outcome_words.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <cmath>
#include <functional>
#include <numeric>

namespace covaria::study {

OptionSpec goodClassOption() {
    return OptionSpec::text(
        "good", Tr::tr("Class of the good parts"),
        Tr::tr("For a response with three or more classes: the class that the others are compared with. If "
               "automatic, Covaria takes a class with a name such as “OK”, or else the empty cells if they "
               "are the majority, or else the most frequent class."));
}

DefectClasses::DefectClasses(const Column& column, const Settings& settings)
    : response(column.name),
      defects(mapped(column.levels, [](const QString& level) { return Class{level}; })) {
    std::ranges::for_each(observedValues(column.values),
                          [this](double level) { ++defects[static_cast<Index>(level)].rows; });
    std::erase_if(defects, [](const Class& one) { return one.rows == 0; });
    std::ranges::sort(defects, {}, [](const Class& one) { return std::pair(-one.rows, one.name); });
    const QString named = settings.text("good");
    auto found = std::ranges::find_if(defects, [&](const Class& one) {
        return named.isEmpty() ? meansGood(one.name) : one.name.compare(named, Qt::CaseInsensitive) == 0;
    });
    if (found != defects.end()) {
        basis = named.isEmpty() ? Basis::Word : Basis::Named;
    } else if (!named.isEmpty()) {
        throw usageError(
            Tr::tr("%1 has no class %2 (--good). It has %3.")
                .arg(quoted(response), quoted(named), formatNames(mapped<QList>(defects, &Class::name), 12)));
    } else if (2 * column.missingCount() > std::ssize(column.values)) {
        basis = Basis::EmptyCells;
        found = defects.insert(defects.begin(), {{}, column.missingCount()});
    } else {
        basis = Basis::Commonest;
        found = defects.begin();
    }
    good = *found;
    defects.erase(found);
    // Inspectors write "OK", "ok" and "pass".
    std::erase_if(defects, [this](const Class& one) {
        good.rows += isGood(one.name) ? one.rows : 0;
        return isGood(one.name);
    });
    std::ranges::for_each(
        defects, [this](Class& one) { one.judged = std::min(one.rows, good.rows) >= fewestRowsOfClass; });
    if (judged().isEmpty()) {
        throw dataError(Tr::tr("The classes of %1 are too rare to judge. The good parts and at least one "
                               "other class each need %2 rows.")
                            .arg(quoted(response), formatCount(fewestRowsOfClass)));
    }
}

bool DefectClasses::isGood(const QString& name) const {
    return name == good.name || (meansGood(good.name) && meansGood(name));
}

QStringList DefectClasses::judged() const {
    return mapped<QList>(without(defects, std::not_fn(&Class::judged)), &Class::name);
}

Index DefectClasses::defectiveRows() const {
    return std::transform_reduce(defects.begin(), defects.end(), Index{0}, std::plus(),
                                 std::mem_fn(&Class::rows));
}

double DefectClasses::rareOdds() const {
    return std::transform_reduce(
               defects.begin(), defects.end(), 0.0, std::plus(),
               [](const Class& one) { return one.judged ? 0 : static_cast<double>(one.rows); }) /
           static_cast<double>(good.rows);
}

Column DefectClasses::againstGood(const Column& column, const QString& name) const {
    const auto codeOf = [&](const QString& text) {
        return text == name || isGood(text) ? static_cast<double>(text == name) : missingValue;
    };
    Column two = column.withValues(
        mapped(column.values, [codes = mapped(column.levels, codeOf), ofEmpty = codeOf({})](double level) {
            return std::isnan(level) ? ofEmpty : codes[static_cast<Index>(level)];
        }));
    two.levels = {good.name.isEmpty() ? Tr::tr("empty") : good.name, name};
    two.lineage.ofOneClass = true;
    return two;
}

}  // namespace covaria::study
