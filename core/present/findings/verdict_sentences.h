#pragma once

#include "core/present/findings/verdicts.h"

/// The test of the drivers, as an engineer would say it. A sentence with nothing to say is empty.
namespace covaria::present {

/// The size of an effect with its unit, to the digits that the uncertainty leaves.
QString amountOf(const Verdicts& verdicts, double effect, std::optional<double> uncertainty = {});
/// What follows "to lower": the response or, if it is yes or no, its chance.
QString responseAsObject(const Verdicts& verdicts);

/// From where on a driver acts, and with what.
QString driverRemarks(const Verdicts& verdicts, Index term);
/// For scripts, what the table of drivers says of each main one.
QStringList driverSentences(const Verdicts& verdicts);

QString falseRateSentence(const Verdicts& verdicts);
/// That, and how the drivers were tested.
QString testSentence(const Verdicts& verdicts);

/// The hints one by one, then the other doubtful columns by their kind of doubt, with what would settle it.
QStringList doubtSentences(const Verdicts& verdicts);

QStringList standInSentences(const Verdicts& verdicts);
QString noEffectSentence(const Verdicts& verdicts);

/// What would settle a column's doubt, in a few words.
QString remedyOf(const drivers::TermVerdict& verdict);

/// "When “A” is higher by …, the response is …".
QString effectSentence(const Verdicts& verdicts, Index term);

}  // namespace covaria::present
