#pragma once

#include <QCoreApplication>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>

namespace covaria::test {

struct CliRun {
    int status = -1;
    QByteArray output;
    QString errors;

    QJsonObject json() const { return QJsonDocument::fromJson(output).object(); }
};

/// With no display, and in English.
inline void startCli(QProcess& process, const QString& folder, const QStringList& arguments,
                     const QString& locale = "C.UTF-8") {
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    for (const char* name : {"DISPLAY", "QT_QPA_PLATFORM", "LANGUAGE"}) {
        environment.remove(name);
    }
    environment.insert("LC_ALL", locale);
    process.setProcessEnvironment(environment);
    process.setWorkingDirectory(folder);
    process.start(QCoreApplication::applicationDirPath() + "/covaria-cli", arguments);
}

inline CliRun runCli(const QString& folder, const QString& commandLine, const QString& locale = "C.UTF-8") {
    QProcess process;
    startCli(process, folder, QProcess::splitCommand(commandLine), locale);
    const bool ended = process.waitForFinished(240'000) && process.exitStatus() == QProcess::NormalExit;
    return {ended ? process.exitCode() : -1, process.readAllStandardOutput(),
            QString::fromUtf8(process.readAllStandardError())};
}

}  // namespace covaria::test
