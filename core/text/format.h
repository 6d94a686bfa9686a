#pragma once

#include "core/base/types.h"

#include <QStringList>

/// Text for people, in their locale. Files and JSON never go through these.
namespace covaria {

/// To that many significant digits, though whole digits are never dropped. A missing value is a dash.
QString formatNumber(double value, int digits = 4);
QString formatCount(Index count);

/// The decimals that show so many digits of a size; never below 0.
int decimalsShowing(double size, int digits);
QString formatDecimals(double value, int decimals);

/// The first of 1, 2, 5, 10, 20... (or 0.5, 0.2...) that is not below `least`.
double roundStep(double least);
/// Rounded where its uncertainty has its second digit, without trailing zeros: 3.067 ± 1.9 is "3.1".
QString formatRounded(double value, double uncertainty);

/// 0.123 as "12%". A share that is nearly 0 or 1 keeps enough digits to show that it is not.
QString formatPercent(double share);

/// "about 20 s left"; empty until enough has been done to tell.
QString formatTimeLeft(double secondsSpent, double progress);

/// The unit of time that suits so many seconds, and the seconds in it.
std::pair<QString, double> unitOfDuration(double seconds);

/// "90 min", or "2.5 d".
QString formatDuration(double seconds);

QString withUnit(const QString& text, const QString& unit);
QString quoted(const QString& name);

/// "label: value".
QString labelled(const QString& label, const QString& value);

/// With a space for each control character, which could otherwise drive a terminal or break XML.
QString printable(QString text);

/// The first of some columns that are near copies, and how many go with it.
QString withCopies(const QStringList& names);

/// The same as formatList(), with each name in quotation marks.
QString formatNames(QStringList names, Index most = 6);

/// "a, b and c", or "a, b and 7 more" when there are more than `most`.
QString formatList(const QStringList& items, Index most = 6);

}  // namespace covaria
