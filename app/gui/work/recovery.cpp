#include "app/gui/work/recovery.h"

#include <QDir>
#include <QStandardPaths>
#include <QUuid>

namespace covaria::gui {
namespace {

QDir recoveryFolder() {
    return QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery";
}

/// The files hold the user's data. An earlier release left the folder open to all.
bool closeRecoveryFolder() {
    return QFile::setPermissions(recoveryFolder().path(),
                                 QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
}

}  // namespace

RecoveryFile::RecoveryFile()
    : RecoveryFile(recoveryFolder().filePath(QUuid::createUuid().toString(QUuid::Id128) + ".covaria")) {}

RecoveryFile::RecoveryFile(const QString& path) : path_(path), lock_(path + ".lock") {
    lock_.setStaleLockTime(0);  // Only the death of its owner makes a lock stale, however old it is.
}

std::unique_ptr<RecoveryFile> RecoveryFile::claimOrphan() {
    closeRecoveryFolder();
    for (const QFileInfo& file : recoveryFolder().entryInfoList({"*.covaria"}, QDir::Files, QDir::Time)) {
        makePrivate(file.absoluteFilePath());
        if (std::unique_ptr<RecoveryFile> orphan(new RecoveryFile(file.absoluteFilePath()));
            orphan->lock_.tryLock()) {
            return orphan;
        }
    }
    return nullptr;
}

bool RecoveryFile::prepare() {
    return lock_.isLocked() || (recoveryFolder().mkpath(".") && closeRecoveryFolder() && lock_.tryLock());
}

void RecoveryFile::makePrivate(const QString& path) {
    QFile::setPermissions(path, QFile::ReadOwner | QFile::WriteOwner);
}

void RecoveryFile::remove() const {
    QFile::remove(path_);
}

}  // namespace covaria::gui
