<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="model/step">
    <comment>STEP model</comment>
    <acronym>STEP</acronym>
    <expanded-acronym>Standard for the Exchange of Product model data</expanded-acronym>
    <sub-class-of type="text/plain"/>
    <alias type="application/p21"/>
    <!-- Low, so that a type for another schema in the same syntax, such as IFC, wins. -->
    <magic priority="40">
      <match type="string" value="ISO-10303-21;" offset="0:16"/>
    </magic>
    <glob pattern="*.step"/>
    <glob pattern="*.stp"/>
    <glob pattern="*.p21"/>
  </mime-type>
  <mime-type type="model/step+zip">
    <comment>Compressed STEP model</comment>
    <sub-class-of type="application/zip"/>
    <glob pattern="*.stpz"/>
  </mime-type>
  <mime-type type="model/x-step+gzip">
    <comment>STEP model (gzip-compressed)</comment>
    <sub-class-of type="application/gzip"/>
    <glob pattern="*.step.gz"/>
    <glob pattern="*.stp.gz"/>
  </mime-type>
</mime-info>
