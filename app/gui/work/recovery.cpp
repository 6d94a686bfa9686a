#include "app/gui/work/recovery.h"

#include <QDir>
#include <QStandardPaths>
#include <QUuid>

namespace covaria::gui {
namespace {

QDir recoveryFolder() {
    return QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery";
}

}  // namespace

RecoveryFile::RecoveryFile()
    : RecoveryFile(recoveryFolder().filePath(QUuid::createUuid().toString(QUuid::Id128) + ".covaria")) {}

RecoveryFile::RecoveryFile(const QString& path) : path_(path), lock_(path + ".lock") {
    lock_.setStaleLockTime(0);  // Only the death of its owner makes a lock stale, however old it is.
}

std::unique_ptr<RecoveryFile> RecoveryFile::claimOrphan() {
    for (const QFileInfo& file : recoveryFolder().entryInfoList({"*.covaria"}, QDir::Files, QDir::Time)) {
        if (std::unique_ptr<RecoveryFile> orphan(new RecoveryFile(file.absoluteFilePath()));
            orphan->lock_.tryLock()) {
            return orphan;
        }
    }
    return nullptr;
}

bool RecoveryFile::prepare() {
    return lock_.isLocked() || (recoveryFolder().mkpath(".") && lock_.tryLock());
}

void RecoveryFile::remove() const {
    QFile::remove(path_);
}

}  // namespace covaria::gui
