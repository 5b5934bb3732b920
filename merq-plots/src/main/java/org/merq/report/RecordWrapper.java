package org.merq.report;

import freemarker.template.ObjectWrapper;
import freemarker.template.SimpleHash;
import freemarker.template.SimpleNumber;
import freemarker.template.SimpleScalar;
import freemarker.template.SimpleSequence;
import freemarker.template.TemplateBooleanModel;
import freemarker.template.TemplateModel;
import java.lang.reflect.RecordComponent;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Shows records, maps, lists and plain values to a template, and no methods. FreeMarker's own
 * wrapper would need the records public, and is slow to start.
 */
final class RecordWrapper implements ObjectWrapper {
  private final Map<Class<?>, RecordComponent[]> components = new HashMap<>();

  @Override
  public @Nullable TemplateModel wrap(@Nullable Object value) {
    if (value == null || value instanceof TemplateModel) {
      return (TemplateModel) value;
    } else if (value instanceof Boolean flag) {
      return flag ? TemplateBooleanModel.TRUE : TemplateBooleanModel.FALSE;
    } else if (value instanceof Number number) {
      return new SimpleNumber(number);
    } else if (value instanceof List<?> items) {
      return new SimpleSequence(items, this);
    } else if (value instanceof Map<?, ?> map) {
      return new SimpleHash(map, this);
    } else if (value instanceof Record record) {
      return new SimpleHash(fields(record), this);
    }
    return new SimpleScalar(value.toString());
  }

  private Map<String, Object> fields(Record record) {
    Map<String, Object> fields = new HashMap<>();
    for (RecordComponent component :
        components.computeIfAbsent(record.getClass(), Class::getRecordComponents)) {
      try {
        fields.put(component.getName(), component.getAccessor().invoke(record));
      } catch (ReflectiveOperationException e) {
        throw new LinkageError("cannot read " + component, e);
      }
    }
    return fields;
  }
}
