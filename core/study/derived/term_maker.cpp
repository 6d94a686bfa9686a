#include "core/study/derived/term_maker.h"

#include "core/rows/sampling.h"
#include "core/text/format.h"
#include "core/text/tr.h"

namespace covaria::study {
namespace {

/// The largest unit of a formula in which so many seconds are at least `least`.
prepare::Token unitOfTime(double seconds, double least) {
    for (const char* unit : {"d", "h", "min"}) {
        if (seconds >= least * rows::secondsIn(unit)) {
            return {prepare::Token::Kind::Duration, unit, rows::secondsIn(unit)};
        }
    }
    return {prepare::Token::Kind::Duration, "s", 1};
}

}  // namespace

TermMaker::TermMaker(const PreparedData& data) : data_(data), table_(data.request.table) {
    const rows::Timeline& timeline = data.rows.description.timeline;
    if (timeline.basis == rows::Timeline::Basis::Stamps) {
        const Column& stamps = table_.columns[timeline.columns.front()];
        stamps_ = stamps.name;
        stepSeconds_ = timeline.regular ? timeline.step * rows::secondsInStamps(stamps) : missingValue;
    }
    if (timeline.ordered()) {
        earlier_.emplace(table_, stamps_);
    }
}

std::vector<double> TermMaker::readingsOf(Index source) const {
    std::vector<double> values = table_.columns[source].values;
    for (const rows::WildCell& cell : data_.rows.emptied()) {
        values[cell.row] = cell.column == source ? missingValue : values[cell.row];
    }
    return values;
}

prepare::Token TermMaker::lengthOf(double rows) const {
    if (std::isnan(stepSeconds_)) {
        return {prepare::Token::Kind::Number, QString::number(std::lround(rows)), std::round(rows)};
    }
    const prepare::Token unit = unitOfTime(rows * stepSeconds_, 3);
    const QString count = QString::number(rows * stepSeconds_ / unit.number, 'g', 3);
    return {unit.kind, count + unit.text, count.toDouble() * unit.number};
}

prepare::Token TermMaker::unitOfAge(double rows) const {
    return std::isnan(stepSeconds_) ? prepare::Token{.number = 1} : unitOfTime(rows * stepSeconds_, 3);
}

QString TermMaker::textOf(const prepare::Token& length) const {
    return length.kind == prepare::Token::Kind::Duration ? formatDuration(length.number)
                                                         : SamplingInterval().text(length.number);
}

QString TermMaker::equalityOf(Index source, double value) const {
    const Column& column = table_.columns[source];
    const QString text = column.withValues({value}).text(0);
    return prepare::nameInFormula(column.name) + " = " +
           (column.kind == ColumnKind::Text ? prepare::textInFormula(text) : text);
}

void TermMaker::nameAge(NewTerm& made, const prepare::Token& unit) const {
    using enum DerivedTerm::Kind;
    const bool timed = unit.kind == prepare::Token::Kind::Duration;
    const QString& source = table_.columns[made.term.source].name;
    made.column.unit = unit.text;
    if (made.term.kind == SinceStart) {
        made.column.name = timed ? Tr::tr("time since a start") : Tr::tr("rows since a start");
    } else if (made.term.kind == SinceChange) {
        made.column.name =
            (timed ? Tr::tr("time since %1 changed") : Tr::tr("rows since %1 changed")).arg(source);
    } else {
        made.column.name =
            (timed ? Tr::tr("time since %1") : Tr::tr("rows since %1"))
                .arg(made.term.value.isEmpty() ? source : QString(source + u'=' + made.term.value));
    }
}

NewTerm TermMaker::make(DerivedTerm::Kind kind, Index source, double rows, double flag) const {
    using enum DerivedTerm::Kind;
    using prepare::EarlierFunction;
    const Column& own = table_.columns[source];
    NewTerm made{{kind, source}, {.name = own.name, .unit = own.unit}};
    QStringList arguments{prepare::nameInFormula(own.name)};
    if (kind == Phase) {
        made.term.column = source;
        made.column.values = own.values;
        return made;
    }
    if (kind == EmptyCell || !earlier_) {
        made.column = {.name = Tr::tr("%1 is empty").arg(own.name),
                       .kind = ColumnKind::Boolean,
                       .values =
                           mapped(own.values, [](double value) { return std::isnan(value) ? 1.0 : 0.0; }),
                       .derivation = Derivation{.formula = "isgap(" + arguments[0] + u')'}};
        return made;
    }
    std::vector<double> values = readingsOf(source);
    if (kind == SinceFlag) {
        std::ranges::transform(own.values, values.begin(), [&](double value) {
            const bool raised = std::isnan(flag) ? !std::isnan(value) : value == flag;
            return raised ? 1.0 : 0.0;
        });
        arguments = {std::isnan(flag) ? QString("not isgap(" + arguments[0] + u')')
                                      : equalityOf(source, flag)};
        made.term.value = own.withValues({flag}).text(0);
    }
    prepare::Token reach = kind <= SinceStart ? unitOfAge(rows) : lengthOf(rows);
    EarlierFunction function = EarlierFunction::FirstOrderLag;
    made.term.window = textOf(reach);
    if (kind <= SinceStart) {
        function = std::array{EarlierFunction::SinceChange, EarlierFunction::SinceFlag,
                              EarlierFunction::SinceStart}[static_cast<int>(kind)];
        arguments = (kind == SinceStart ? QStringList() : arguments) +
                    (reach.text.isEmpty() ? QStringList() : QStringList(u'1' + reach.text));
        nameAge(made, reach);
    } else if (kind == SizeOfChange) {
        function = EarlierFunction::MovingRange;
        reach = {.number = 2};
        made.column.name = Tr::tr("size of the change in %1").arg(own.name);
    } else {
        function = kind == MovingDeviation ? EarlierFunction::MovingDeviation : function;
        arguments << reach.text;
        made.column.name = (kind == MovingDeviation ? Tr::tr("standard deviation of %1 over %2")
                                                    : Tr::tr("%1 smoothed over %2"))
                               .arg(own.name, made.term.window);
    }
    made.column.values = earlier_->apply(function, values, reach);
    made.column.derivation = Derivation{
        .formula = prepare::nameOf(function) + u'(' + arguments.join(", ") + u')', .stamps = stamps_};
    return made;
}

NewTerm TermMaker::levelInPeriod(Index source, double value, Index first, Index last) const {
    const Column& own = table_.columns[source];
    const rows::Stamps stamps = rows::stampsOf(table_, table_.indexOf(stamps_));
    Column ends = table_.columns[stamps.columns.front()].withValues(
        {first < 0 ? missingValue : stamps.times[first], last < 0 ? missingValue : stamps.times[last]});
    ends.timeOnly = ends.timeOnly && stamps.columns.size() == 1;
    NewTerm made{{.kind = DerivedTerm::Kind::LevelInPeriod,
                  .source = source,
                  .value = own.withValues({value}).text(0),
                  .from = ends.text(0),
                  .to = ends.text(1)},
                 {.kind = ColumnKind::Boolean}};
    const QString time = mapped<QList>(table_.namesOf(stamps.columns), prepare::nameInFormula).join(" + ");
    QStringList tests{equalityOf(source, value)};
    for (const auto& [sign, end] : {std::pair(" >= ", made.term.from), {" <= ", made.term.to}}) {
        if (!end.isEmpty()) {
            tests << time + sign + (ends.kind == ColumnKind::DateTime ? prepare::textInFormula(end) : end);
        }
    }
    made.column.derivation = Derivation{.formula = tests.join(" and ")};
    const QString level = own.name + u'=' + made.term.value;
    made.column.name = first < 0 ? Tr::tr("%1 until %2").arg(level, made.term.to)
                                 : Tr::tr("%1 since %2").arg(level, made.term.from);
    made.column.name = first < 0 || last < 0
                           ? made.column.name
                           : Tr::tr("%1 from %2 to %3").arg(level, made.term.from, made.term.to);
    made.column.values = mapped(firstIndices(table_.rowCount()), [&](Index row) {
        const double now = stamps.times[row];
        const bool within = own.values[row] == value && !(now < ends.values[0]) && !(now > ends.values[1]);
        return std::isnan(own.values[row] + now) ? missingValue : static_cast<double>(within);
    });
    return made;
}

}  // namespace covaria::study
