#pragma once

#include "core/base/errors.h"

#include <QTest>

#include <cmath>
#include <functional>

namespace covaria::test {

/// For work in the background, which has a low priority and may run under a sanitizer.
inline constexpr int patienceMs = 240'000;

bool registerTest(const char* file, const std::function<QObject*()>& create) noexcept;

/// The message of the exception of that type which `action` throws; empty if it throws none.
template <typename Error = DataError, typename Action>
QString errorOf(const Action& action) {
    try {
        action();
    } catch (const Error& error) {
        return QString::fromUtf8(error.what());
    }
    return {};
}

}  // namespace covaria::test

/// Makes a class the test of its file.
#define COVARIA_TEST(Class)                                                                                  \
    const bool registered##Class = covaria::test::registerTest(__FILE__, [] { return new (Class); });

#define CHECK_NEAR(actual, expected, tolerance)                                                              \
    do {                                                                                                     \
        const double actualValue = (actual);                                                                 \
        const double expectedValue = (expected);                                                             \
        QVERIFY2(std::abs(actualValue - expectedValue) <= (tolerance),                                       \
                 qPrintable(QStringLiteral(#actual " is %1, not %2")                                         \
                                .arg(actualValue, 0, 'g', 12)                                                \
                                .arg(expectedValue, 0, 'g', 12)));                                           \
    } while (false)

#define CHECK_CONTAINS(text, part)                                                                           \
    do {                                                                                                     \
        const auto wholeText = QString(text);                                                                \
        QVERIFY2(wholeText.contains(part), qPrintable(wholeText.left(600) + " lacks " + (part)));            \
    } while (false)

#define AWAIT(condition) QTRY_VERIFY_WITH_TIMEOUT(condition, covaria::test::patienceMs)
#define AWAIT_EQUAL(actual, expected) QTRY_COMPARE_WITH_TIMEOUT(actual, expected, covaria::test::patienceMs)
