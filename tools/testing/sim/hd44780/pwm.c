// SPDX-License-Identifier: GPL-2.0
/* A PWM output for a backlight or a contrast pin. It only shows what it was told. */

#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/pm.h>
#include <linux/property.h>
#include <linux/pwm.h>
#include <linux/seq_file.h>

#include "compat.h"
#include "drivers.h"
#include "sim.h"

struct hd_pwm {
	/* Guards the state. A mutex, so that a caller that may not sleep is caught. */
	struct mutex lock;
	struct pwm_state state;
};

static int hd_pwm_apply(struct pwm_chip *chip, struct pwm_device *channel,
			const struct pwm_state *state)
{
	struct hd_pwm *pwm = dev_get_drvdata(hd_pwmchip_parent(chip));

	mutex_lock(&pwm->lock);
	pwm->state = *state;
	mutex_unlock(&pwm->lock);
	return 0;
}

static const struct pwm_ops hd_pwm_ops = {
	.apply = hd_pwm_apply,
};

static void hd_pwm_state_show(struct seq_file *out, void *data)
{
	struct hd_pwm *pwm = data;

	mutex_lock(&pwm->lock);
	seq_printf(out, "enabled %d\nperiod_ns %llu\nduty_ns %llu\ninverted %d\n",
		   pwm->state.enabled, pwm->state.period, pwm->state.duty_cycle,
		   pwm->state.polarity == PWM_POLARITY_INVERSED);
	mutex_unlock(&pwm->lock);
}

static const struct sim_file hd_pwm_files[] = {
	{ "state", hd_pwm_state_show },
	{ }
};

static int hd_pwm_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct pwm_chip *chip;
	struct hd_pwm *pwm;
	int error;

	pwm = devm_kzalloc(dev, sizeof(*pwm), GFP_KERNEL);
	if (!pwm)
		return -ENOMEM;
	mutex_init(&pwm->lock);
	dev_set_drvdata(dev, pwm);
	error = devm_sim_publish(dev, fwnode_get_name(dev_fwnode(dev)), hd_pwm_files, pwm);
	if (error)
		return error;

	chip = hd_pwmchip_alloc(dev);
	if (IS_ERR(chip))
		return PTR_ERR(chip);
	chip->ops = &hd_pwm_ops;
	return devm_pwmchip_add(dev, chip);
}

/* As the STM32's and the i.MX TPM's drivers do. */
static int hd_pwm_suspend(struct device *dev)
{
	struct hd_pwm *pwm = dev_get_drvdata(dev);

	return READ_ONCE(pwm->state.enabled) ? -EBUSY : 0;
}

static DEFINE_SIMPLE_DEV_PM_OPS(hd_pwm_pm_ops, hd_pwm_suspend, NULL);

static const struct of_device_id hd_pwm_of_match[] = {
	{ .compatible = "charlcd-sim,pwm" },
	{ }
};
MODULE_DEVICE_TABLE(of, hd_pwm_of_match);

struct platform_driver sim_hd44780_pwm_driver = {
	.probe = hd_pwm_probe,
	.driver = {
		.name = "charlcd-sim-pwm",
		.of_match_table = hd_pwm_of_match,
		.pm = pm_sleep_ptr(&hd_pwm_pm_ops),
	},
};
