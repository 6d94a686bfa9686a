#include "core/views/formula.h"

#include "core/data/transforms.h"
#include "core/io/import_settings.h"
#include "core/text/format.h"
#include "core/text/tr.h"
#include "core/views/family_words.h"

#include <algorithm>

namespace covaria::views {
namespace {

constexpr Index longestFormula = 8192;
constexpr QChar hardSpace(0xA0);

QString numberText(double value) {
    return QString::number(value, 'G', 15);
}

/// Excel takes 255 characters at most between two quotation marks.
QString literalOf(const QString& text) {
    QStringList pieces;
    for (Index first = 0, length = 0; first < text.size(); first += length) {
        length = first + 120 < text.size() && text[first + 120].isLowSurrogate() ? 119 : 120;
        pieces << u'"' + text.mid(first, length).replace(u'"', "\"\"") + u'"';
    }
    return pieces.join(u'&');
}

/// What tidyCell() makes of a category.
QString tidyLevel(QString level) {
    return level.replace(hardSpace, u' ').split(u' ', Qt::SkipEmptyParts).join(u' ');
}

QString tidyCell(const QString& cell) {
    return "TRIM(SUBSTITUTE(" + cell + ",\"" + hardSpace + R"("," ")))";
}

class FormulaWriter {
public:
    FormulaWriter(const Design& design, const Table& table)
        : design_(design), table_(table), fromFile_(std::ranges::any_of(table.columns, [](const Column& c) {
              return c.cells.column != Cells::inOrder;
          })) {}

    QString factorOf(Index j) {
        // A transform is spelled out, down to the column that the file has.
        QString pattern = "%1";
        Index index = design_.sources[j];
        for (std::optional<Derivation> step = table_.columns[index].derivation; step;
             step = table_.columns[index].derivation) {
            if (!step->formula.isEmpty()) {
                obstacle_ = Tr::tr("%1 is computed by a formula inside Covaria.")
                                .arg(quoted(table_.columns[index].name));
                return {};
            }
            index = table_.indexOf(step->source);
            pattern = pattern.arg(transformFormula(step->transform, "%1"));
        }
        const Column& column = table_.columns[index];
        if (fromFile_ && column.cells.column < 0) {
            obstacle_ =
                Tr::tr("No column of the file holds %1 as Covaria reads it.").arg(quoted(column.name));
            return {};
        }
        const QString cell = io::columnLetters(fromFile_ ? column.cells.column : index) +
                             QString::number(table_.sourceRows.front());
        if (!std::ranges::binary_search(guarded_, index)) {
            guarded_.insert(std::ranges::lower_bound(guarded_, index), index);
            guard(column, cell);
        }
        if (const std::optional<QString>& level = design_.terms.column(j).level) {
            return "EXACT(" + tidyCell(cell) + u',' + literalOf(tidyLevel(*level)) + u')';
        }
        return pattern.arg(column.cells.inDays ? u'(' + cell + "*86400)" : cell);
    }

    /// Adds nothing, or else an error. It needs no function, whose name would depend on the language.
    QString guards() const { return guards_.isEmpty() ? QString() : "+0/(" + guards_.join(u'*') + u')'; }
    const QString& obstacle() const { return obstacle_; }

private:
    void guard(const Column& column, const QString& cell) {
        if (column.kind != ColumnKind::Text) {
            guards_ << u'(' + cell + R"(<>""))";
            for (const double code : column.cells.gapCodes) {
                guards_ << u'(' + cell + "<>" + numberText(code) + u')';
            }
            return;
        }
        QStringList levels = column.levelsIn(design_.rows);
        std::ranges::transform(levels, levels.begin(), tidyLevel);
        if (levels.removeDuplicates() > 0) {
            obstacle_ = Tr::tr("Categories of %1 differ only in their spaces.").arg(quoted(column.name));
        }
        guards_ << R"(FIND("|"&)" + tidyCell(cell) + R"(&"|",)" + literalOf(u'|' + levels.join(u'|') + u'|') +
                       u')';
    }

    const Design& design_;
    const Table& table_;
    bool fromFile_;
    Indices guarded_;
    QStringList guards_;
    QString obstacle_;
};

QString meanFormula(const Fit& fit, const QString& sum) {
    const QString mean =
        wordsFor(fit.family, {}).excelMean.replace("SPREAD", numberText(std::hypot(1, fit.spread))).arg(sum);
    return std::isfinite(fit.floor) ? "MAX(" + numberText(fit.floor) + u',' + mean + u')' : mean;
}

}  // namespace

ExcelFormula excelFormula(const Fit& fit, const Design& design, const Table& table) {
    if (!fit.nonlinear.empty()) {
        return {.obstacle = Tr::tr("The model is not linear.")};
    }
    if (design.terms.maxLag(fit.columnsUsed()) > 0) {
        return {.obstacle = Tr::tr("The model uses values from earlier rows.")};
    }
    FormulaWriter writer(design, table);
    QString sum = numberText(fit.intercept);
    for (Index j = 0; j < fit.coefficients.size() && sum.size() < longestFormula; ++j) {
        if (fit.coefficients[j] != 0) {
            sum += (fit.coefficients[j] < 0 ? u'-' : u'+') + numberText(std::abs(fit.coefficients[j])) +
                   u'*' + writer.factorOf(j);
        }
    }
    const QString text = u'=' + meanFormula(fit, sum) + writer.guards();
    if (!writer.obstacle().isEmpty()) {
        return {.obstacle = writer.obstacle()};
    }
    return text.size() <= longestFormula
               ? ExcelFormula{text, {}, table.sourceRows.front()}
               : ExcelFormula{.obstacle = Tr::tr("The formula would be longer than a cell can hold.")};
}

QString localFormula(const QString& formula, const QLocale& locale) {
    // Every other piece lies between quotation marks, and is the user's text.
    QStringList pieces = formula.split(u'"');
    for (Index k = 0; k < pieces.size(); k += 2) {
        if (locale.decimalPoint() == ",") {
            pieces[k].replace(u',', u';').replace(u'.', u',');
        }
        if (locale.language() == QLocale::French) {
            pieces[k]
                .replace("TRIM(", "SUPPRESPACE(")
                .replace("SUBSTITUTE(", "SUBSTITUE(")
                .replace("FIND(", "TROUVE(")
                .replace("SQRT(", "RACINE(")
                .replace("NORMSDIST(", "LOI.NORMALE.STANDARD(");
        }
    }
    return pieces.join(u'"');
}

}  // namespace covaria::views
