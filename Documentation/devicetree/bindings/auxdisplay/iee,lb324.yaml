# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/iee,lb324.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: IEE LB324 and LB325 serial character displays

maintainers:
  - The charlcd developers <charlcd@example.org>

description:
  A display on an RS-232 or RS-422 line, as a child of its UART. Where the
  UART has uart-has-rtscts, the display's DTR is wired to CTS. An alias lcdN
  gives it the number N.

properties:
  compatible:
    enum:
      - iee,lb324
      - iee,lb325

  current-speed:
    $ref: /schemas/types.yaml#/definitions/uint32
    const: 9600

  label: true

  linux,encoding:
    description: What written bytes are taken for at first.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [utf-8, raw]
    default: utf-8

required:
  - compatible

additionalProperties: false

examples:
  - |
    serial {
        uart-has-rtscts;

        display {
            compatible = "iee,lb325";
            label = "till";
        };
    };
