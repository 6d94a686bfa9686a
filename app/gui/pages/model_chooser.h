#pragma once

#include "app/gui/work/model_shelf.h"

#include <QComboBox>

namespace covaria::gui {

/// Chooses among a shelf's models. Until the user has chosen, it takes the first.
class ModelChooser : public QComboBox {
    Q_OBJECT

public:
    /// A page that also gives a model names itself as the one to leave out.
    explicit ModelChooser(ModelShelf& shelf, QString excluded = {});

    const ModelShelf::Entry& chosen() const { return chosen_; }
    void choose(const QString& name);

signals:
    void modelChanged();

private:
    void refresh();
    void browse();

    ModelShelf& shelf_;
    QString excluded_;
    QString wanted_;
    ModelShelf::Entry chosen_;
};

}  // namespace covaria::gui
